using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.AcLimits;

/// <summary>
/// Sums the loss for which each voltage and reactive limit of an <see cref="AcNetwork"/> binds, the duals of those
/// limits, and the loss in states with no AC solution.
/// </summary>
internal sealed class AcLimitObserver(BlockWorkspace block) : BreakdownObserver<AcLimitPart>(block)
{
    private static readonly int LimitsPerBus = Enum.GetValues<AcLimit>().Length;

    private readonly AcEvaluator evaluator = (AcEvaluator)block.Evaluator;

    public static IAnalysis Analysis { get; } = new BreakdownAnalysis<AcLimitPart>(block => new AcLimitObserver(block));

    /// <summary>The index of a bus's limit among the parts.</summary>
    public static int IndexOf(int bus, AcLimit limit) => LimitsPerBus * bus + (int)limit;

    public static (int Bus, AcLimit Limit) LimitAt(long index) =>
        ((int)(index / LimitsPerBus), (AcLimit)(index % LimitsPerBus));

    public override void Observe(in LossSlice slice)
    {
        if (!slice.TakesTime)
            return;
        AcSolution solution = evaluator.Solution;
        AddBindingLimits(solution, slice.Loss);
        if (solution.DisconnectedBuses.Length > 0)
            AddUnsolvable(solution, slice.Loss);
    }

    private static Loss AsHours(double amount) => new(amount, 0, 0);

    private void AddBindingLimits(AcSolution solution, Loss loss)
    {
        foreach ((int bus, BusMargins margins) in solution.Margins.Index())
        {
            foreach ((AcLimit limit, double dual) in margins.Binding())
            {
                Add(AcLimitPart.Dual, IndexOf(bus, limit), AsHours(loss.Hours * dual));

                // A limit that bars a solution is counted with the unsolvable state.
                if (!solution.BlockingLimits.Contains((bus, limit)))
                    Add(AcLimitPart.Binding, IndexOf(bus, limit), loss);
            }
            if (margins.Reactive != 0)
            {
                Loss saving = AsHours(loss.Hours * Math.Abs(margins.Reactive));
                Add(AcLimitPart.ReactiveSupport, IndexOf(bus, margins.ReactiveLimit), saving);
            }
        }
    }

    private void AddUnsolvable(AcSolution solution, Loss loss)
    {
        Add(AcLimitPart.Unsolvable, 0, loss);
        Add(AcLimitPart.UnsolvableCount, 0, AsHours(1));
        if (solution.SolverFailed)
            Add(AcLimitPart.SolverFailed, 0, loss);
        foreach (int bus in solution.DisconnectedBuses)
            Add(AcLimitPart.Disconnected, bus, loss);
        foreach ((int bus, AcLimit limit) in solution.BlockingLimits)
            Add(AcLimitPart.Binding, IndexOf(bus, limit), loss);
    }
}
