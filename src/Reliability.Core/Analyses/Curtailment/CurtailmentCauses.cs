using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>Splits curtailment by cause, and blames the network's on the lines that bind and on those whose return would lessen it.</summary>
/// <remarks>Years are at the true rates, so a change of cause within one curtailment is an event of weight 1 for the new cause.</remarks>
internal sealed class CurtailmentCauses(
    CurtailmentEvaluator evaluator,
    CurtailmentEvaluator probe,
    List<int> down,
    YearParts parts
) : ILossObserver
{
    private CurtailmentCause lastCause;

    public void Observe(in LossSlice slice)
    {
        bool isNewCause = evaluator.Cause != lastCause;
        lastCause = evaluator.Cause;
        if (slice.Loss.Hours == 0)
            return;
        parts.Add(PartKind.Cause, (int)lastCause, isNewCause ? slice.Loss with { Events = 1 } : slice.Loss);
        if (lastCause == CurtailmentCause.MustRun)
            return;

        HashSet<int> responsible = [.. evaluator.BindingLines];
        foreach (int component in down.Where(component => evaluator.State.Grid.Components[component].IsTransmission))
        {
            probe.Start(evaluator.State.YearKind, [.. down.Where(other => other != component)]);
            if (probe.Shed(slice.Hour) < slice.ShedMw - 1e-4)
                responsible.UnionWith(evaluator.State.Grid.Components[component].Lines);
        }
        foreach (int line in responsible)
            parts.Add(PartKind.Binding, line, slice.Loss);
    }
}
