using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>Tries small sets of transmission outages, and returns those that make load be shed.</summary>
/// <remarks>A cut's weight is its chance of being out, times roughly the share of the year in which it sheds.</remarks>
internal sealed record CutSearchJob(
    SimulatedSystem Engine,
    YearKind YearKind,
    HourSampler Hours,
    IReadOnlyList<int[]> Candidates
) : IJob<FailedStates>
{
    // Beyond this many outages, only pairs that meet at a bus are tried.
    private const int MostForAllPairs = 130;

    // The hours that are tried with every unit in service, as ranks by net load, and the share of the year that each stands for.
    private static readonly (double Rank, double Share)[] FixedHours =
    [
        (0, 0.01),
        (0.03, 0.09),
        (0.2, 0.3),
        (0.6, 0.6),
    ];

    /// <summary>How many hours and outages of units to draw as well. They find a cut that needs a local unit out, or a local peak.</summary>
    public int Draws { get; init; }

    public static int[][] Singles(Grid grid) =>
        [
            .. Enumerable
                .Range(0, grid.Components.Length)
                .Where(c => grid.Components[c] is { IsTransmission: true, Outage: not null })
                .Select(c => new[] { c }),
        ];

    /// <summary>Pairs of outages of which neither is a cut on its own.</summary>
    public static int[][] Pairs(Grid grid, IEnumerable<FailedState> singleCuts)
    {
        int[] harmless =
        [
            .. Singles(grid)
                .Select(single => single[0])
                .Except(singleCuts.Where(cut => cut.Weight > 0.5 * Chance(grid, cut.Down)).Select(cut => cut.Down[0])),
        ];
        IEnumerable<int[]> groups =
            harmless.Length <= MostForAllPairs
                ? [harmless]
                : harmless
                    .SelectMany(c =>
                        grid.Components[c]
                            .Lines.Where(line => line < grid.Lines.Length)
                            .SelectMany(line =>
                                new[] { (Bus: grid.Lines[line].From, c), (Bus: grid.Lines[line].To, c) }
                            )
                    )
                    .GroupBy(end => end.Bus, end => end.c)
                    .Select(group => group.Distinct().ToArray());
        return
        [
            .. groups
                .SelectMany(group => group.SelectMany((a, i) => group.Skip(i + 1).Select(b => (a, b))))
                .Distinct()
                .Select(pair => new[] { pair.a, pair.b }),
        ];
    }

    public static double Chance(Grid grid, int[] down) =>
        down.Aggregate(1.0, (chance, c) => chance * grid.Components[c].Unavailability);

    public FailedStates Run(int first, int count) => Engine.WithEvaluator(evaluator => Run(evaluator, first, count));

    private FailedStates Run(StateEvaluator evaluator, int first, int count)
    {
        Probe[] intact =
        [
            .. FixedHours.Select(probe =>
                Solved(new([], Hours.ByNetLoad[(int)(probe.Rank * YearKind.Hours)], probe.Share))
            ),
        ];
        Probe[] drawn = [.. Draw().Select(Solved).Where(probe => probe.ShedMw <= StateEvaluator.LossThresholdMw)];

        FailedStates cuts = new();
        foreach (int[] cut in Candidates.Skip(first).Take(count))
        {
            // A cut that is harmless at the highest load is taken to be so at the lower ones. The draws catch the exceptions.
            evaluator.Start(YearKind, cut);
            (double Share, double MeanMw) risk = Total(intact.Select(Added).TakeWhile(added => added.Share > 0));
            if (
                risk.Share < 0.5
                && Total(drawn.Select(probe => AddedBy(cut, probe))) is var sampled
                && sampled.Share > risk.Share
            )
                risk = sampled;
            if (risk.Share > 0)
                cuts.Items.Add(new(cut, 0, risk.Share * Chance(Engine.Grid, cut), risk.MeanMw / risk.Share));
        }
        return cuts;

        Probe Solved(Probe probe)
        {
            evaluator.Start(YearKind, probe.Down);
            return probe with { ShedMw = evaluator.Shed(probe.Hour) };
        }

        (double Share, double MeanMw) AddedBy(int[] cut, Probe probe)
        {
            evaluator.Start(YearKind, [.. probe.Down, .. cut]);
            return Added(probe);
        }

        (double Share, double MeanMw) Added(Probe probe) =>
            evaluator.Shed(probe.Hour) - probe.ShedMw is > 1e-3 and double mw
                ? (probe.Share, probe.Share * mw)
                : default;
    }

    private static (double Share, double MeanMw) Total(IEnumerable<(double Share, double MeanMw)> parts) =>
        parts.Aggregate((Share: 0.0, MeanMw: 0.0), (sum, part) => (sum.Share + part.Share, sum.MeanMw + part.MeanMw));

    private IEnumerable<Probe> Draw()
    {
        Grid grid = Engine.Grid;
        double[] chances =
        [
            .. grid.Components.Select(component => component.IsGeneration ? component.Unavailability : 0),
        ];
        for (int draw = 0; draw < Draws; draw++)
        {
            RandomStream random = new(RandomStream.Child(Engine.Key("cuts"), (ulong)draw));
            (int hour, double weight) = Hours.Draw(ref random);
            List<int> down = [];
            StateDraw.Fill(down, grid, chances, hour, ref random);
            yield return new([.. down], hour, weight / Draws);
        }
    }

    /// <summary>An hour and what else is out in it, the share of the year that they stand for, and what they shed with no cut.</summary>
    private sealed record Probe(int[] Down, int Hour, double Share, double ShedMw = 0);
}
