using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.AcLimits;

/// <summary>Sums the loss for which each voltage and reactive limit binds, the duals of those limits, and the loss in states with no AC solution.</summary>
internal sealed class AcRisk(AcEvaluator evaluator, YearParts parts) : ILossObserver
{
    /// <summary>The index of a bus's limit among the parts.</summary>
    public static int IndexOf(int bus, AcLimit limit) => 4 * bus + (int)limit;

    public static (int Bus, AcLimit Limit) LimitAt(long index) => ((int)(index / 4), (AcLimit)(index % 4));

    public void Observe(in LossSlice slice)
    {
        (AcSolution solution, Loss loss) = (evaluator.Solution, slice.Loss);
        if (loss.Hours == 0)
            return;
        foreach ((int bus, BusMargins margins) in solution.Margins.Index())
        {
            foreach ((AcLimit limit, double dual) in margins.Binding())
            {
                parts.Add(PartKind.AcLimitDual, IndexOf(bus, limit), new(loss.Hours * dual, 0, 0));
                if (!solution.Blocking.Contains((bus, limit)))
                    parts.Add(PartKind.AcLimit, IndexOf(bus, limit), loss);
            }
            if (margins.Reactive != 0)
                parts.Add(
                    PartKind.ReactiveSupport,
                    IndexOf(bus, margins.ReactiveLimit),
                    new(loss.Hours * Math.Abs(margins.Reactive), 0, 0)
                );
        }

        if (solution.Disconnected.Length == 0)
            return;
        parts.Add(PartKind.Unsolvable, 0, loss);
        parts.Add(PartKind.UnsolvableCount, 0, new(1, 0, 0));
        if (solution.SolverFailed)
            parts.Add(PartKind.SolverFailed, 0, loss);
        foreach (int bus in solution.Disconnected)
            parts.Add(PartKind.Disconnected, bus, loss);
        foreach ((int bus, AcLimit limit) in solution.Blocking)
            parts.Add(PartKind.AcLimit, IndexOf(bus, limit), loss);
    }
}
