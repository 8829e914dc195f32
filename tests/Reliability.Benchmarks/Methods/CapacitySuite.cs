using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Methods;

/// <summary>What an ELCC and an idle store cost, and how often the ELCC's interval covers the truth.</summary>
internal static class CapacitySuite
{
    private const int Seeds = 100;

    private static readonly StudySettings Elcc = new()
    {
        Measure = Measure.Elcc,
        TimeLimited = "18:400:8",
        ToleranceMw = 3,
    };

    public static async Task RunAsync(Bench bench)
    {
        if (bench.Wants("cost"))
        {
            Bench.Table("RTS-79, DC, two threads, warm", "study", "seconds", "against", "seconds", "ratio");
            await CompareAsync(
                "ELCC of 400 MW for 8 h, to ±3 MW",
                Elcc with
                {
                    Method = Method.CrossEntropy,
                },
                "cross-entropy to 1 %",
                new() { Method = Method.CrossEntropy, Cov = 0.01 }
            );

            // At this load a store is called about once in 500 years.
            StudySettings light = new()
            {
                Method = Method.Plain,
                Years = 150_000,
                LoadScale = 0.6,
            };
            await CompareAsync(
                "plain years with an idle store",
                light with
                {
                    Battery = "18:100:4",
                },
                "with none",
                light
            );
        }
        if (!bench.Wants("coverage"))
            return;

        // The independent value, 207 MW, is good to about 2 MW, which is too coarse to judge intervals of ±4 MW by.
        StudySettings copper = Elcc with { Network = NetworkModel.CopperPlate, ToleranceMw = 4, Cov = 0.1 };
        CapacityValue truth = (
            await Bench.TimeAsync(
                Bench.Load("rts79", copper with { Method = Method.CrossEntropy, ToleranceMw = 0.3, Seed = 0 })
            )
        )
            .Result
            .ElccMw!;
        Bench.Table(
            $"Intervals of ±4 MW, over {Seeds} seeds, on the copper-plate ELCC of 400 MW for 8 h",
            "method",
            $"cover a long run's {truth.Value:F1} MW",
            "cover 207 MW"
        );
        foreach (Method method in new[] { Method.CrossEntropy, Method.Plain })
        {
            List<CapacityValue> found = [];
            for (int seed = 1; seed <= Seeds; seed++)
                found.Add(
                    (await Bench.TimeAsync(Bench.Load("rts79", copper with { Method = method, Seed = seed })))
                        .Result
                        .ElccMw!
                );
            Bench.Row([
                Bench.Name(method),
                .. new[] { truth.Value, 207 }.Select(mw =>
                    $"{found.Count(value => value.Low <= mw && mw <= value.High)}"
                ),
            ]);
        }
    }

    private static async Task CompareAsync(string name, StudySettings settings, string otherName, StudySettings other)
    {
        (double seconds, double otherSeconds) = (await WarmSecondsAsync(settings), await WarmSecondsAsync(other));
        Bench.Row(name, $"{seconds:F2}", otherName, $"{otherSeconds:F2}", $"{seconds / otherSeconds:F2}");
    }

    private static async Task<double> WarmSecondsAsync(StudySettings settings)
    {
        Study study = Bench.Load("rts79", settings with { Threads = 2 });
        return Math.Min((await Bench.TimeAsync(study)).Seconds, (await Bench.TimeAsync(study)).Seconds);
    }
}
