using Reliability.Benchmarks.Support;
using Reliability.Reports.PlainText;

namespace Reliability.Benchmarks.Validation;

/// <summary>Tables 1 to 4 of Kanchari's thesis: cross-entropy against plain simulation on RTS-79.</summary>
/// <remarks>
/// The thesis stops on the COV of LOLP alone, so a longer run gives the LOLP and the years that this takes, and a run
/// of those years is timed.
/// </remarks>
internal static class ThesisSuite
{
    private static readonly (string Case, StudySettings Settings, string CrossEntropy, string Plain)[] Rows =
    [
        ("1: one core", new() { Threads = 1 }, "1.17; 182; 5,753", "1.1; 6,990; 46,498"),
        ("1: two cores", new(), "1.16; 177; 2,893", "1.1; 6,957; 24,919"),
        ("2: COV 5 %", new() { Cov = 0.05 }, "1.1; 26; 335", "1.1; 1,077; 2,694"),
        ("2: COV 2 %", new(), "1.1; 179; 1,846", "1.1; 7,061; 17,130"),
        ("2: COV 1 %", new() { Cov = 0.01 }, "1.1; 775; 8,000", "1.1; 28,204; 68,658"),
        ("3: peak 3150 MW", new() { LoadScale = 3150.0 / 2850 }, "5.9; 163; 1,637", "6.0; 1,696; 6,738"),
        ("3: peak 2550 MW", new() { LoadScale = 2550.0 / 2850 }, "0.14; 224; 2,666", "0.14; 39,329; 65,784"),
        ("4: outages x 1.25", new() { OutageScale = 1.25 }, "2.2; 156; 1,808", "2.2; 3,617; 10,662"),
        ("4: outages x 2", new() { OutageScale = 2 }, "9.4; 85; 1,058", "9.6; 989; 4,804"),
    ];

    public static async Task RunAsync(Bench bench)
    {
        Bench.Table(
            "LOLP x 1000; years; seconds",
            "table and case",
            "cross-entropy",
            "the thesis's",
            "plain",
            "the thesis's",
            "years saved (times)"
        );
        await MeasureAsync(new(), Method.CrossEntropy, 2000);
        foreach ((string name, StudySettings settings, string crossEntropy, string plain) in Rows)
        {
            (string tiltedText, double tiltedYears) = await MeasureAsync(settings, Method.CrossEntropy, 2000);
            (string plainText, double plainYears) = await MeasureAsync(settings, Method.Plain, 60_000);
            Bench.Row(name, tiltedText, crossEntropy, plainText, plain, $"{plainYears / tiltedYears:F0}");
        }
    }

    private static async Task<(string Text, double Years)> MeasureAsync(
        StudySettings settings,
        Method method,
        int years
    )
    {
        Study study = Bench.Load(
            "rts79",
            settings with
            {
                Method = method,
                Years = years,
                Threads = settings.Threads ?? 2,
            }
        );
        Estimate lolp = (await Bench.TimeAsync(study)).Result.Indices.Lolp;
        int needed = (int)Math.Ceiling(years * Math.Pow(lolp.Cov / settings.Cov, 2));
        (_, double seconds) = await Bench.TimeAsync(study with { Settings = study.Settings with { Years = needed } });
        return (
            $"{Figures.Format(new(1000 * lolp.Value, 1000 * lolp.StandardError))}; {needed:N0}; {seconds:G2}",
            needed
        );
    }
}
