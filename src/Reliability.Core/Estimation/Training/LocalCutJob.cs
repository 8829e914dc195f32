using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>Finds the branches that matter only while several units near them are out too, which random draws would hardly ever show.</summary>
/// <remarks>Each candidate is a branch and the units nearest to one of its ends. If it sheds, units are put back for as long as it still does.</remarks>
internal sealed record LocalCutJob(
    SimulatedSystem Engine,
    YearKind YearKind,
    int PeakHour,
    IReadOnlyList<int[]> Candidates
) : IJob<FailedStates>
{
    private const int MostUnits = 6,
        MostBuses = 30;

    /// <summary>Two for each of some outages of one line.</summary>
    public static int[][] Near(Grid grid, IEnumerable<int> outages)
    {
        ILookup<int, (int Line, int Bus)> neighbours = grid
            .Lines.SelectMany((line, i) => new[] { (line.From, i, line.To), (line.To, i, line.From) })
            .ToLookup(end => end.Item1, end => (end.i, end.Item3));
        ILookup<int, int> units = Enumerable
            .Range(0, grid.Units.Length)
            .Where(unit => grid.Components[unit].Outage is not null)
            .OrderByDescending(unit => grid.Units[unit].CapacityMw)
            .ToLookup(unit => grid.Units[unit].Bus);
        return
        [
            .. from outage in outages
            where grid.Components[outage].Lines is [int only] && only < grid.Lines.Length
            let line = grid.Components[outage].Lines[0]
            from end in new[] { grid.Lines[line].From, grid.Lines[line].To }
            select (int[])[outage, .. BusesFrom(end, line).SelectMany(bus => units[bus]).Take(MostUnits)],
        ];

        IEnumerable<int> BusesFrom(int start, int lineOut)
        {
            List<int> found = [start];
            for (int next = 0; next < Math.Min(found.Count, MostBuses); next++)
            {
                yield return found[next];
                found.AddRange([
                    .. neighbours[found[next]].Where(way => way.Line != lineOut).Select(way => way.Bus).Except(found),
                ]);
            }
        }
    }

    /// <summary>The cuts, with the branch first. They are not yet weighed.</summary>
    public FailedStates Run(int first, int count) =>
        Engine.WithEvaluator(evaluator =>
        {
            FailedStates cuts = new();
            foreach (
                int[] candidate in Candidates
                    .Skip(first)
                    .Take(count)
                    .Where(candidate => BranchAddsLoss(evaluator, candidate))
            )
            {
                int[] cut = candidate;
                foreach (int unit in candidate.Skip(1).OrderBy(unit => Engine.Grid.Units[unit].CapacityMw))
                {
                    int[] fewer = [.. cut.Where(component => component != unit)];
                    cut = BranchAddsLoss(evaluator, fewer) ? fewer : cut;
                }
                cuts.Items.Add(new(cut, 0, 0, 0));
            }
            return cuts;
        });

    private bool BranchAddsLoss(StateEvaluator evaluator, int[] down)
    {
        evaluator.Start(YearKind, down);
        if (evaluator.Shed(PeakHour) is not (> 1e-3 and double shedMw))
            return false;
        evaluator.Switch(down[0], isDown: false);
        return evaluator.Shed(PeakHour) < shedMw - 1e-3;
    }
}
