using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.Windows;

/// <summary>Importance sampling for systems with memory, where no weight for each state can be right.</summary>
/// <remarks>
/// A window is one day. Only the state at one time, its anchor, is drawn from a tilt. From there the chains run forward
/// and backward at their true rates, so one weight serves the whole history. A "year" is about as many windows as it
/// has days.
/// </remarks>
/// <param name="Mixture">The tilts of the anchors.</param>
/// <param name="Days">The odds of the days of each of the grid's weather years.</param>
internal sealed record DailyWindows(Mixture Mixture, DayOdds[] Days) : SamplingPlan(Mixture)
{
    public override bool IsPlain => false;

    public override double UntiltedShare => Mixture.UntiltedShare * Days.Min(days => days.LeastShare);

    public override IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline) =>
        new WindowSimulator(system, this, timeline);
}
