using System.Diagnostics;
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
    private static readonly (
        string Name,
        string System,
        double Load,
        double Capacity,
        int BaselineYears,
        int Years
    )[] Cases =
    [
        ("rts79", "rts79", 1, 1, 3000, 80_000),
        ("rts79-x2", "rts79", 2, 2, 1500, 24_000),
        ("rts96", "rts96", 1, 1, 100, 24_000),
        ("activsg500", "activsg500", 1, 1, 8, 3000),
        ("activsg2000", "activsg2000", 1, 1, 1, 200),
        ("rts-gmlc", "rts-gmlc", 1, 1, 0, 4000),
        ("rts-gmlc-x1.15", "rts-gmlc", 1.15, 1, 0, 3000),
        ("rts-gmlc-x1.3", "rts-gmlc", 1.3, 1, 0, 1200),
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
        foreach (
            (string name, string system, double load, double capacity, int baselineYears, int years) in Cases.Where(
                row => bench.Wants(row.Name)
            )
        )
        {
            StudySettings settings = new()
            {
                Method = Method.Plain,
                LoadScale = load,
                CapacityScale = capacity,
                Threads = 1,
                Years = years,
            };
            Study study = Bench.Load(system, settings);
            await Bench.TimeAsync(study with { Settings = settings with { Years = years / 2 } });
            (double one, double two, double? baseline) = (0, 0, null);
            long start = Stopwatch.GetTimestamp();
            for (
                int pass = 0;
                pass < MostPasses && Stopwatch.GetElapsedTime(start).TotalSeconds < PatienceSeconds;
                pass++
            )
            {
                one = Math.Max(one, years / (await Bench.TimeAsync(study)).Seconds);
                two = Math.Max(
                    two,
                    years / (await Bench.TimeAsync(study with { Settings = settings with { Threads = 2 } })).Seconds
                );
                baseline =
                    baselineYears > 0
                        ? Math.Max(baseline ?? 0, baselineYears / Baseline.Seconds(system, settings, baselineYears))
                        : null;
            }
            double limit = DrawsPerSecond(study, years);
            Bench.Row(
                name,
                baseline < 100 ? $"{baseline:G2}" : $"{baseline:N0}",
                $"{one:N0}",
                $"{one / baseline:N0}",
                $"{two / one:F2}",
                $"{limit:N0}",
                $"{limit / one:N1}"
            );
        }
    }

    private static double DrawsPerSecond(Study study, int years)
    {
        Grid grid = new(study.Scaled());
        OutageHistory history = new(grid, Mixture.Plain(grid));
        long start = Stopwatch.GetTimestamp();
        for (int year = 0; year < years; year++)
            history.Draw(RandomStream.Child(1, (ulong)year), 0, grid.Weather[0].Hours);
        return years / Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
