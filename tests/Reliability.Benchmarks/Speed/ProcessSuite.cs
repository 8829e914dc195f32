using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Speed;

/// <summary>What a user waits for: RTS-79 to 1 % from the start of the process to its end.</summary>
internal static class ProcessSuite
{
    private const int BaselineYears = 5000;

    public static Task RunAsync(Bench bench)
    {
        double baselineYearsPerSecond = BaselineYears / Baseline.Seconds("rts79", new(), BaselineYears);
        Bench.Table(
            "RTS-79 to 1 % on LOLE, EENS and LOLF, whole process, two threads",
            "method",
            "years",
            "seconds",
            "the baseline's years in that time",
            "peak MB"
        );
        foreach (string method in new[] { "auto", "cross-entropy", "plain" }.Where(bench.Wants))
        {
            (StudyResult result, double seconds, double megabytes) = PublishedTool.Median(
                "samples/rts79",
                "--method",
                method,
                "--cov",
                0.01,
                "--threads",
                2
            );
            Bench.Row(
                method,
                $"{result.Years:N0}",
                $"{seconds:F2}",
                $"{seconds * baselineYearsPerSecond:N0}",
                $"{megabytes:F0}"
            );
        }
        return Task.CompletedTask;
    }
}
