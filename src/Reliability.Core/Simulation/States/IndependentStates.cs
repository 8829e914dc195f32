using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.States;

/// <summary>
/// Non-sequential Monte Carlo: independent states and hours, about as many for a "year" as it has hours.
/// </summary>
/// <param name="Mixture">The tilts.</param>
/// <param name="Hours">A sampler of the hours of each weather year, or null to favour no hour.</param>
internal record IndependentStates(Mixture Mixture, HourSampler[]? Hours = null) : MixturePlan(Mixture)
{
    public override bool IsPlain => Mixture.IsPlain && Hours is null;

    public override double UntiltedShare => base.UntiltedShare * (Hours?.Min(hours => hours.LeastShare) ?? 1);

    public override IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline) =>
        new StateSimulator(system, this, timeline);

    public HourSampler? HoursOf(Grid grid, YearKind yearKind) => Hours?[Array.IndexOf(grid.Weather, yearKind.Weather)];

    /// <summary>The favour that a sampler shows to hours of high load is not counted on.</summary>
    protected override double UntiltedHits(Grid grid, KindRarity kind) =>
        kind.Hours * (DrawsPerYear is int draws ? draws / grid.HoursPerYear : 1);
}
