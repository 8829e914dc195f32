using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>
/// Splits the curtailment of a <see cref="CurtailmentModel"/> by cause. It blames the network's part on the lines that
/// bind, and on those whose return would lessen it.
/// </summary>
/// <remarks>
/// Years are at the true rates, so a change of cause within one curtailment is an event of weight 1 for the new cause.
/// </remarks>
internal sealed class CurtailmentObserver(BlockWorkspace block) : BreakdownObserver<CurtailmentPart>(block)
{
    // A line whose return saves less than this is not to blame.
    private const double LeastSavingMw = 1e-4;

    private readonly CurtailmentEvaluator evaluator = (CurtailmentEvaluator)block.Evaluator;
    private readonly StateEvaluator probe = block.BorrowEvaluator();
    private readonly List<int> down = block.TraceOutages();
    private CurtailmentCause lastCause;

    public static IAnalysis Analysis { get; } =
        new BreakdownAnalysis<CurtailmentPart>(block => new CurtailmentObserver(block));

    public override void Observe(in LossSlice slice)
    {
        CurtailmentCause cause = evaluator.Cause;
        bool isNewCause = cause != lastCause;
        lastCause = cause;
        if (!slice.TakesTime)
            return;

        Add(CurtailmentPart.Cause, (int)cause, isNewCause ? slice.Loss with { Events = 1 } : slice.Loss);
        if (cause == CurtailmentCause.MustRun)
            return;
        foreach (int circuit in ResponsibleCircuits(slice))
            Add(CurtailmentPart.Circuit, circuit, slice.Loss);
    }

    private HashSet<int> ResponsibleCircuits(in LossSlice slice)
    {
        Component[] components = evaluator.State.Grid.Components;
        HashSet<int> responsible = [.. evaluator.BindingLines];
        foreach (int outage in down.Where(component => components[component].IsTransmission))
        {
            probe.Start(evaluator.State.YearKind, [.. down.Where(other => other != outage)]);
            if (probe.Shed(slice.Hour) < slice.ShedMw - LeastSavingMw)
                responsible.UnionWith(components[outage].Lines);
        }
        return responsible;
    }
}
