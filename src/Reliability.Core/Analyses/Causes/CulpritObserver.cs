using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Causes;

/// <summary>Blames each loss on a smallest set of outages, and on the ratings that bind.</summary>
/// <remarks>
/// It puts the outages back one at a time, the least first, and keeps out only those without which the loss would end.
/// </remarks>
internal sealed class CulpritObserver(BlockWorkspace block) : BreakdownObserver<CulpritPart>(block)
{
    // Most of the loss must remain, or a small one elsewhere would take the blame for it.
    private const double ShareThatMustRemain = 0.5;

    private readonly SystemState state = block.Evaluator.State;
    private readonly Prices prices = block.Evaluator.KeepPrices();
    private readonly StateEvaluator probe = block.BorrowEvaluator();
    private readonly List<int> down = block.TraceOutages();

    public static IAnalysis Analysis { get; } = new BreakdownAnalysis<CulpritPart>(block => new CulpritObserver(block));

    public override void Observe(in LossSlice slice)
    {
        if (!slice.TakesTime)
            return;
        foreach ((int line, _) in prices.Lines)
            Add(CulpritPart.BindingLine, line, slice.Loss);
        Add(CulpritPart.OutageSet, OutageSetKey.Of(state.Grid, NeededOutages(slice)), slice.Loss);
    }

    private List<int> NeededOutages(in LossSlice slice)
    {
        probe.Start(state.YearKind, down);
        List<int> needed = [];
        foreach (int component in down.OrderBy(Gravity))
        {
            probe.Switch(component, isDown: false);
            if (probe.Shed(slice.Hour) > ShareThatMustRemain * slice.ShedMw)
                continue;
            probe.Switch(component, isDown: true);
            needed.Add(component);
        }
        return needed;
    }

    /// <summary>Orders the units by size, and puts the branches after them.</summary>
    private (bool IsTransmission, double LostMw, int Index) Gravity(int index)
    {
        Component component = state.Grid.Components[index];
        return (component.IsTransmission, component.LostMw, index);
    }
}
