using System.Runtime.InteropServices;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses;

/// <summary>An observer that gathers one year's parts of the loss, and then adds them to its breakdown.</summary>
internal abstract class BreakdownObserver<TKind>(BlockWorkspace block) : ILossObserver
    where TKind : unmanaged, Enum
{
    private readonly Breakdown<TKind> breakdown = block.Tally.Of<Breakdown<TKind>>();
    private readonly Dictionary<LossPart<TKind>, Loss> ofYear = [];

    public abstract void Observe(in LossSlice slice);

    public virtual void CloseYear(int stratum, Loss systemLoss)
    {
        foreach ((LossPart<TKind> part, Loss loss) in ofYear)
            breakdown.Add(stratum, part, LossPartSums.OfYear(loss, systemLoss));
        ofYear.Clear();
    }

    protected void Add(TKind kind, long index, Loss loss) =>
        CollectionsMarshal.GetValueRefOrAddDefault(ofYear, new(kind, index), out _) += loss;
}
