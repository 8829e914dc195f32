using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Training;

/// <summary>Tries small sets of outages, and returns those that make load be shed.</summary>
/// <remarks>A cut's weight is its chance of being out, times roughly the share of the year in which it sheds.</remarks>
internal sealed record CutSearchJob(
    SimulatedSystem System,
    YearKind YearKind,
    HourSampler Hours,
    IReadOnlyList<int[]> Candidates
) : FailureSearch(System)
{
    // A cut that sheds for this share of the year with every unit in service is not tried in the drawn states.
    private const double ShareThatNeedsNoDraws = 0.5;

    // The hours that are tried with every unit in service, as ranks by net load, with the share of the year that each
    // stands for.
    private static readonly (double Rank, double Share)[] FixedHours =
    [
        (0, 0.01),
        (0.03, 0.09),
        (0.2, 0.3),
        (0.6, 0.6),
    ];

    /// <summary>
    /// How many hours and outages of units to draw as well. They find a cut that needs a local unit out, or a local
    /// peak.
    /// </summary>
    public int Draws { get; init; }

    protected override IEnumerable<FailedState> Search(StateEvaluator evaluator, int first, int count)
    {
        Probe[] intact = [.. FixedProbes().Select(probe => Solved(evaluator, probe))];
        IEnumerable<Probe> allDrawn = DrawnProbes().Select(probe => Solved(evaluator, probe));
        Probe[] drawn = [.. allDrawn.Where(probe => probe.ShedMw <= StateEvaluator.LossThresholdMw)];

        foreach (int[] cut in Candidates.Skip(first).Take(count))
        {
            CutRisk risk = RiskWithAllUnits(evaluator, cut, intact);
            if (risk.Share < ShareThatNeedsNoDraws)
            {
                CutRisk sampled = RiskInDrawnStates(evaluator, cut, drawn);
                if (sampled.Share > risk.Share)
                    risk = sampled;
            }
            if (risk.Share > 0)
            {
                double weight = risk.Share * CutCandidates.Chance(System.Grid, cut);
                yield return new(cut, Rung: 0, weight, risk.MeanMw / risk.Share);
            }
        }
    }

    private static CutRisk AddedRisk(StateEvaluator evaluator, Probe probe)
    {
        double addedMw = evaluator.Shed(probe.Hour) - probe.ShedMw;
        return addedMw > LeastAddedMw ? new(probe.Share, probe.Share * addedMw) : default;
    }

    /// <summary>
    /// A cut that is harmless at one load is taken to be so at lower ones. The draws catch the exceptions.
    /// </summary>
    private CutRisk RiskWithAllUnits(StateEvaluator evaluator, int[] cut, Probe[] highestLoadFirst)
    {
        evaluator.Start(YearKind, cut);
        CutRisk risk = default;
        foreach (Probe probe in highestLoadFirst)
        {
            CutRisk added = AddedRisk(evaluator, probe);
            if (added.Share == 0)
                break;
            risk += added;
        }
        return risk;
    }

    private CutRisk RiskInDrawnStates(StateEvaluator evaluator, int[] cut, Probe[] probes)
    {
        CutRisk risk = default;
        foreach (Probe probe in probes)
        {
            evaluator.Start(YearKind, [.. probe.Down, .. cut]);
            risk += AddedRisk(evaluator, probe);
        }
        return risk;
    }

    private Probe Solved(StateEvaluator evaluator, Probe probe)
    {
        evaluator.Start(YearKind, probe.Down);
        return probe with { ShedMw = evaluator.Shed(probe.Hour) };
    }

    private IEnumerable<Probe> FixedProbes()
    {
        foreach ((double rank, double share) in FixedHours)
            yield return new([], Hours.ByNetLoad[(int)(rank * YearKind.Hours)], share);
    }

    private IEnumerable<Probe> DrawnProbes()
    {
        Grid grid = System.Grid;
        double[] chances =
        [
            .. grid.Components.Select(component => component.IsGeneration ? component.Unavailability : 0),
        ];
        List<int> down = [];
        for (int draw = 0; draw < Draws; draw++)
        {
            RandomStream random = new(RandomStream.Child(System.Key("cuts"), (ulong)draw));
            (int hour, double weight) = Hours.Draw(ref random);
            StateDraw.Fill(down, grid, chances, hour, ref random);
            yield return new([.. down], hour, weight / Draws);
        }
    }

    /// <summary>A state in which to try cuts.</summary>
    /// <param name="Down">What else is out.</param>
    /// <param name="Hour">The hour.</param>
    /// <param name="Share">The share of the year that it stands for.</param>
    /// <param name="ShedMw">What it sheds with no cut.</param>
    private sealed record Probe(int[] Down, int Hour, double Share, double ShedMw = 0);

    /// <summary>
    /// The share of the year in which a cut adds to the shed, and what it adds on average over the year.
    /// </summary>
    private readonly record struct CutRisk(double Share, double MeanMw)
    {
        public static CutRisk operator +(CutRisk a, CutRisk b) => new(a.Share + b.Share, a.MeanMw + b.MeanMw);
    }
}
