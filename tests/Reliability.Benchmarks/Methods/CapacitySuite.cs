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
            await MeasureCostAsync();
        if (bench.Wants("coverage"))
            await MeasureCoverageAsync();
    }

    private static async Task MeasureCostAsync()
    {
        Bench.Table("RTS-79, DC, two threads, warm", "study", "seconds", "against", "seconds", "ratio");
        StudySettings elcc = Elcc with { Method = Method.CrossEntropy };
        StudySettings indices = new() { Method = Method.CrossEntropy, Cov = 0.01 };
        await CompareAsync("ELCC of 400 MW for 8 h, to ±3 MW", elcc, "cross-entropy to 1 %", indices);

        // At this load a store is called about once in 500 years.
        StudySettings light = new()
        {
            Method = Method.Plain,
            Years = 150_000,
            LoadScale = 0.6,
        };
        StudySettings withStore = light with { Battery = "18:100:4" };
        await CompareAsync("plain years with an idle store", withStore, "with none", light);
    }

    private static async Task MeasureCoverageAsync()
    {
        // The independent value, 207 MW, is good to about 2 MW, which is too coarse to judge intervals of ±4 MW by.
        StudySettings copper = Elcc with { Network = NetworkModel.CopperPlate, ToleranceMw = 4, Cov = 0.1 };
        CapacityValue truth = await ElccAsync(
            copper with
            {
                Method = Method.CrossEntropy,
                ToleranceMw = 0.3,
                Seed = 0,
            }
        );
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
                found.Add(await ElccAsync(copper with { Method = method, Seed = seed }));
            int Covering(double mw) => found.Count(value => value.Low <= mw && mw <= value.High);
            Bench.Row(Bench.Name(method), $"{Covering(truth.Value)}", $"{Covering(207)}");
        }
    }

    private static async Task<CapacityValue> ElccAsync(StudySettings settings) =>
        (await Bench.RunAsync("rts79", settings)).ElccMw!;

    private static async Task CompareAsync(string name, StudySettings settings, string otherName, StudySettings other)
    {
        double seconds = await WarmSecondsAsync(settings);
        double otherSeconds = await WarmSecondsAsync(other);
        Bench.Row(name, $"{seconds:F2}", otherName, $"{otherSeconds:F2}", $"{seconds / otherSeconds:F2}");
    }

    private static async Task<double> WarmSecondsAsync(StudySettings settings)
    {
        Study study = Bench.Load("rts79", settings with { Threads = 2 });
        return Math.Min((await Bench.TimeAsync(study)).Seconds, (await Bench.TimeAsync(study)).Seconds);
    }
}
