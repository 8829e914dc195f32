using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.Events;

/// <summary>Lists whole events. They mean something only in years at the true failure rates.</summary>
internal sealed class EventAnalysis : IAnalysis
{
    public ITally NewTally(int strata) => new EventLog();

    public ILossObserver NewObserver(BlockWorkspace block) => new EventObserver(block.Tally.Of<EventLog>());
}
