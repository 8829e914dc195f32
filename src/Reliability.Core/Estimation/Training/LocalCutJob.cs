using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Training;

/// <summary>
/// Finds the branches that matter only while several units near them are out too, which random draws would hardly ever
/// show.
/// </summary>
/// <remarks>
/// Each candidate is a branch and the units nearest to one of its ends. If it sheds, units are put back for as long as
/// it still does. The cuts come back with the branch first, and are not yet weighed.
/// </remarks>
internal sealed record LocalCutJob(
    SimulatedSystem System,
    YearKind YearKind,
    int PeakHour,
    IReadOnlyList<int[]> Candidates
) : FailureSearch(System)
{
    /// <summary>Roughly how many states a candidate takes.</summary>
    public const int StatesPerCandidate = 3;

    protected override IEnumerable<FailedState> Search(StateEvaluator evaluator, int first, int count)
    {
        foreach (int[] candidate in Candidates.Skip(first).Take(count))
        {
            if (BranchAddsLoss(evaluator, candidate))
                yield return new(WithFewestUnits(evaluator, candidate), Rung: 0, Weight: 0, ShedMw: 0);
        }
    }

    private int[] WithFewestUnits(StateEvaluator evaluator, int[] candidate)
    {
        int[] cut = candidate;
        foreach (int unit in candidate.Skip(1).OrderBy(unit => System.Grid.Units[unit].CapacityMw))
        {
            int[] fewer = [.. cut.Where(component => component != unit)];
            if (BranchAddsLoss(evaluator, fewer))
                cut = fewer;
        }
        return cut;
    }

    private bool BranchAddsLoss(StateEvaluator evaluator, int[] down)
    {
        evaluator.Start(YearKind, down);
        double shedMw = evaluator.Shed(PeakHour);
        if (shedMw <= LeastAddedMw)
            return false;
        evaluator.Switch(down[0], isDown: false);
        return evaluator.Shed(PeakHour) < shedMw - LeastAddedMw;
    }
}
