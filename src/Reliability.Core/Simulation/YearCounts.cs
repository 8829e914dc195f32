using Reliability.Core.Dispatch;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>The counts of a block of years that belong to no bus or stratum.</summary>
/// <param name="Work">Counted work, as a <see cref="WorkMeter"/> measures it.</param>
/// <param name="Loss">The years' unserved energy.</param>
/// <param name="Increment">The part of it that the control does not explain.</param>
/// <param name="NeutralShiftStates">See <see cref="StateEvaluator.NeutralShiftStates"/>.</param>
internal readonly record struct YearCounts(long Work, Evidence Loss, Evidence Increment, long NeutralShiftStates)
{
    public static YearCounts operator +(YearCounts a, YearCounts b) =>
        new(a.Work + b.Work, a.Loss + b.Loss, a.Increment + b.Increment, a.NeutralShiftStates + b.NeutralShiftStates);
}
