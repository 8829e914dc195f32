using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Causes;

/// <summary>Blames each loss on a smallest set of outages, and on the ratings that bind.</summary>
/// <remarks>It puts the outages back one at a time, the least first, and keeps out only those without which the loss would end.</remarks>
/// <param name="evaluator">The simulation's own.</param>
/// <param name="probe">Another one, to try states on.</param>
/// <param name="down">The components that are down.</param>
/// <param name="parts">Where the loss goes.</param>
internal sealed class Culprits(StateEvaluator evaluator, StateEvaluator probe, List<int> down, YearParts parts)
    : ILossObserver
{
    private readonly Grid grid = evaluator.State.Grid;
    private readonly Prices prices = evaluator.KeepPrices();

    public void Observe(in LossSlice slice)
    {
        if (slice.Loss.Hours == 0)
            return;
        foreach ((int line, _) in prices.Lines)
            parts.Add(PartKind.Binding, line, slice.Loss);

        probe.Start(evaluator.State.YearKind, down);
        List<int> needed = [];
        foreach (int component in down.OrderBy(c => (grid.Components[c].IsTransmission, grid.Components[c].LostMw, c)))
        {
            probe.Switch(component, isDown: false);

            // Most of the loss must remain, or a small one elsewhere would take the blame for it.
            if (probe.Shed(slice.Hour) > 0.5 * slice.ShedMw)
                continue;
            probe.Switch(component, isDown: true);
            needed.Add(component);
        }
        parts.Add(PartKind.OutageSet, OutageSetKey.Of(grid, needed), slice.Loss);
    }
}
