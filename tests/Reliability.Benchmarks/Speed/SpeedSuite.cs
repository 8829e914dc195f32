using System.Diagnostics;
using System.Runtime.CompilerServices;
using Reliability.Benchmarks.Support;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Studies.Running;

namespace Reliability.Benchmarks.Speed;

/// <summary>Plain DC years a second, beside the baseline and beside drawing the outages and nothing else.</summary>
internal static class SpeedSuite
{
    // A shared machine's speed drifts by a third, so each figure is the best of some passes that take turns.
    private const int MostPasses = 3;
    private const double PatienceSeconds = 20;

    // The baseline cannot read RTS-GMLC.
    private static readonly Case[] Cases =
    [
        new("rts79", "rts79", 1, 1, 3000, 80_000),
        new("rts79-x2", "rts79", 2, 2, 1500, 24_000),
        new("rts96", "rts96", 1, 1, 100, 24_000),
        new("activsg500", "activsg500", 1, 1, 8, 3000),
        new("activsg2000", "activsg2000", 1, 1, 1, 200),
        new("rts-gmlc", "rts-gmlc", 1, 1, 0, 4000),
        new("rts-gmlc-x1.15", "rts-gmlc", 1.15, 1, 0, 3000),
        new("rts-gmlc-x1.3", "rts-gmlc", 1.3, 1, 0, 1200),
    ];

    public static async Task RunAsync(Bench bench)
    {
        Bench.Table(
            "Plain DC years a second",
            "case",
            "baseline",
            "one thread",
            "ratio",
            "two threads over one",
            "drawing outages alone",
            "times slower than that"
        );
        foreach (Case row in Cases.Where(row => bench.Wants(row.Name)))
            await MeasureAsync(row);
    }

    private static async Task MeasureAsync(Case row)
    {
        StudySettings settings = new()
        {
            Method = Method.Plain,
            LoadScale = row.LoadScale,
            CapacityScale = row.CapacityScale,
            Threads = 1,
            Years = row.Years,
        };
        Study study = Bench.Load(row.System, settings);
        Study onTwoThreads = study with { Settings = settings with { Threads = 2 } };
        await Bench.TimeAsync(study with { Settings = settings with { Years = row.Years / 2 } });

        // These are in years a second.
        double one = 0;
        double two = 0;
        double? baseline = null;
        Stopwatch spent = Stopwatch.StartNew();
        for (int pass = 0; pass < MostPasses && spent.Elapsed.TotalSeconds < PatienceSeconds; pass++)
        {
            one = Math.Max(one, row.Years / (await Bench.TimeAsync(study)).Seconds);
            two = Math.Max(two, row.Years / (await Bench.TimeAsync(onTwoThreads)).Seconds);
            if (row.BaselineYears > 0)
            {
                double seconds = Baseline.Seconds(row.System, settings, row.BaselineYears);
                baseline = Math.Max(baseline ?? 0, row.BaselineYears / seconds);
            }
        }
        double limit = DrawsPerSecond(study, row.Years);
        Bench.Row(
            row.Name,
            baseline < 100 ? $"{baseline:G2}" : $"{baseline:N0}",
            $"{one:N0}",
            $"{one / baseline:N0}",
            $"{two / one:F2}",
            $"{limit:N0}",
            $"{limit / one:N1}"
        );
    }

    // Left to itself, the runtime would compile this loop afresh while it runs, with a slower copy of the drawing.
    [MethodImpl(MethodImplOptions.NoOptimization)]
    public static double DrawsPerSecond(Study study, int years)
    {
        Grid grid = new(study.Scaled());
        OutageHistory history = new(grid);
        Tilt none = Tilt.None(grid);
        long start = Stopwatch.GetTimestamp();
        for (int year = 0; year < years; year++)
            history.Draw(RandomStream.Child(1, (ulong)year), none, grid.Weather[0].Hours);
        return years / Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private sealed record Case(
        string Name,
        string System,
        double LoadScale,
        double CapacityScale,
        int BaselineYears,
        int Years
    );
}
