using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Methods;

/// <summary>What an ELCC and an idle store cost.</summary>
internal static class CapacitySuite
{
    private static readonly StudySettings Elcc = new()
    {
        Measure = Measure.Elcc,
        TimeLimited = "18:400:8",
        ToleranceMw = 3,
    };

    public static async Task RunAsync(Bench bench)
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
