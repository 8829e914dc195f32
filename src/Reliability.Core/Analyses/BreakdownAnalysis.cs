using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses;

/// <summary>An analysis whose tally is a <see cref="Breakdown{TKind}"/>.</summary>
internal sealed class BreakdownAnalysis<TKind>(Func<BlockWorkspace, BreakdownObserver<TKind>> newObserver) : IAnalysis
    where TKind : unmanaged, Enum
{
    public ITally NewTally(int strata) => new Breakdown<TKind>(strata);

    public ILossObserver NewObserver(BlockWorkspace block) => newObserver(block);
}
