using Reliability.Benchmarks.Support;
using Reliability.Tests.Studies.Runs;
using Reliability.Tests.Support;

namespace Reliability.Benchmarks.Validation;

/// <summary>
/// How often the 95 % intervals cover the truth. The exit code is 1 if any share is outside 91 to 99 %.
/// </summary>
internal static class CalibrationSuite
{
    private const int Seeds = 400;
    private const double Cov = 0.05;

    // The independent values' errors are too large beside some runs' to judge coverage by. So the truth is a long run
    // by another seed, which must itself agree with the independent values.
    private static readonly (string Name, Method Method, int Years)[] Truths =
    [
        ("rts79", Method.ControlVariate, 400_000),
        ("rbts", Method.CrossEntropy, 20_000),
        ("rts79-1710", Method.CrossEntropy, 40_000),
        ("mrts-x2", Method.ControlVariate, 200_000),
    ];

    public static async Task RunAsync(Bench bench)
    {
        Bench.Table(
            $"Coverage of the 95 % intervals over {Seeds} seeds, stopping at a COV of {100 * Cov} %",
            "case",
            "method",
            "mean years",
            "LOLE",
            "EENS",
            "LOLF"
        );
        foreach ((string name, Method best, int years) in Truths.Where(row => bench.Wants(row.Name)))
        {
            ReferenceCase row = ReferenceCase.Named(name);
            StudySettings longRun = row.Settings with { Method = best, Years = years, Seed = 0 };
            AdequacyIndices found = (await Bench.RunAsync(row.System, longRun)).Indices;
            if (row.Deviations(found).Any(deviation => Math.Abs(deviation) > 4))
                throw new InvalidOperationException($"The long run of {name} disagrees with the independent values.");
            ReferenceCase truth = row with
            {
                Lole = found.LoleHoursPerYear,
                Eens = found.EensMwhPerYear,
                Lolf = found.LolfPerYear,
            };

            foreach (Method method in row.SuitableMethods)
            {
                (double[] coverage, double meanYears) = await Calibration.MeasureAsync(
                    Bench.Load(row.System, row.Settings with { Method = method, Cov = Cov }),
                    truth,
                    Seeds
                );
                Bench.Row([name, Bench.Name(method), $"{meanYears:N0}", .. Judge(coverage)]);
            }
        }
    }

    /// <summary>Formats the shares, and sets the exit code if one is out of range.</summary>
    private static IEnumerable<string> Judge(double[] coverage)
    {
        if (coverage.Any(share => share is < 0.91 or > 0.99))
            Environment.ExitCode = 1;
        return coverage.Select(share => $"{100 * share:F1} %");
    }
}
