using Reliability.Benchmarks.Support;
using Reliability.Benchmarks.Validation.Coverage;

namespace Reliability.Benchmarks.Speed;

/// <summary>
/// Systems with weather years and fleets of stores, from the start of the process to its end. A
/// <see cref="Selection"/>'s numbers are seeds of the builder, each of which gives another system of the same kind.
/// </summary>
internal static class ModernSuite
{
    private const int BaselineYears = 5000;
    private const double MostDeviation = 4;

    private static readonly Case[] Cases =
    [
        new("one-zone", Cov: 0.02, Threads: 1, PlainYears: 100_000, ReferenceYears: 40_000),
        new("zones-40", Cov: 0.02, Threads: 1, PlainYears: 10_000, ReferenceYears: 3000),
        new("nodes-500", Cov: 0.02, Threads: 1, PlainYears: 5000, ReferenceYears: 0),
        new("california", Cov: 0.05, Threads: 2, PlainYears: 0, ReferenceYears: 0),
    ];

    /// <param name="Name">The builder's name for it.</param>
    /// <param name="Cov">The target of the default run.</param>
    /// <param name="Threads">The threads of that run.</param>
    /// <param name="PlainYears">How many plain years to time, or 0 for none.</param>
    /// <param name="ReferenceYears">The same for the zonal baseline, which cannot hold a DC network.</param>
    private sealed record Case(string Name, double Cov, int Threads, int PlainYears, int ReferenceYears);

    public static Task RunAsync(Bench bench)
    {
        string[] names = [.. Cases.Select(row => row.Name)];
        Selection selection = new(bench, names);
        Bench.Table(
            "Today's systems",
            [
                "case",
                "default run: seconds",
                "in baseline years",
                "peak MB",
                .. Figure.Indices,
                "plain years a second",
                "over the zonal baseline",
                "drawing outages alone",
                "largest gap, in errors",
            ]
        );
        foreach (int seed in selection.Numbers(usualCount: 1))
        {
            foreach (Case row in Cases.Where(row => selection.Among(names).Contains(row.Name)))
                Measure(row, seed);
        }

        return Task.CompletedTask;
    }

    private static void Measure(Case row, int seed)
    {
        string folder = Path.GetFullPath($"artifacts/modern/{row.Name}-{seed}");
        Bench.Execute("python3", Path.Combine(Bench.Data, "cases", "build_modern.py"), row.Name, folder, seed);
        double baselineYearsPerSecond = BaselineYears / Baseline.Seconds("rts79", new(), BaselineYears);
        (StudyResult result, double seconds, double megabytes) = PublishedTool.Run(
            folder,
            "--cov",
            row.Cov,
            "--threads",
            row.Threads
        );
        Estimate[] found = IndicesOf(result);

        PlainRun? plain = row.PlainYears > 0 ? TimePlainYears(folder, row.PlainYears) : null;
        PlainRun? reference = row.ReferenceYears > 0 ? Baseline.Zonal(folder, row.ReferenceYears) : null;
        double[] gaps =
        [
            .. new[] { plain, reference }.OfType<PlainRun>().SelectMany(other => found.Zip(other.Indices, Gap)),
        ];
        Bench.Row([
            $"{row.Name}, seed {seed}",
            Limits.Cell($"{seconds:F1}", result.Converged),
            $"{seconds * baselineYearsPerSecond:N0}",
            $"{megabytes:N0}",
            .. found.Select(index => $"{index.Value:G4} ± {index.StandardError:G2}"),
            $"{plain?.YearsPerSecond:N0}",
            $"{plain?.YearsPerSecond / reference?.YearsPerSecond:F1}",
            plain is null ? "" : $"{SpeedSuite.DrawsPerSecond(StudyFile.Load(folder), row.PlainYears):N0}",
            gaps.Length == 0 ? "" : Limits.Cell($"{gaps.Max():F1}", gaps.Max() <= MostDeviation),
        ]);
    }

    /// <summary>A run of one year measures the start-up, which the baseline does not count either.</summary>
    private static PlainRun TimePlainYears(string folder, int years)
    {
        double startSeconds = RunPlain(count: 1).Seconds;
        (StudyResult result, double seconds, _) = RunPlain(1 + years);
        return new(years / (seconds - startSeconds), IndicesOf(result));

        (StudyResult Result, double Seconds, double Megabytes) RunPlain(int count) =>
            PublishedTool.Run(folder, "--method", "plain", "--years", count, "--threads", 1);
    }

    private static Estimate[] IndicesOf(StudyResult result) =>
        [result.Indices.LoleHoursPerYear, result.Indices.EensMwhPerYear, result.Indices.LolfPerYear];

    private static double Gap(Estimate one, Estimate other) =>
        Math.Abs(one.Value - other.Value) / double.Hypot(one.StandardError, other.StandardError);
}
