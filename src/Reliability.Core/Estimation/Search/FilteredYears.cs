using Reliability.Core.Sampling;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Search;

/// <summary>Carvalho's filter: plain years in which a state that the search did not find counts as served.</summary>
/// <remarks>
/// A loss under way is followed to its end. So no event is split in two, and no year has more hours, energy or events
/// than it truly does.
/// </remarks>
internal sealed record FilteredYears(Mixture Mixture, StateFilter Filter) : MixturePlan(Mixture)
{
    public override IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline) =>
        new FilteredYearSimulator(system, this, timeline);
}
