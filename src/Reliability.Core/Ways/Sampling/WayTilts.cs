using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;

namespace Reliability.Core.Ways.Sampling;

/// <summary>Has the ways to fail join a mixture that cross-entropy has trained.</summary>
internal static class WayTilts
{
    private const int MostAddedSlots = 30;

    // The ways should need no more years than this at a COV of 2 %, since about so many are run anyway.
    private const double UsualYears = 200;
    private const double UsualCov = 0.02;

    // A year must see a way's forced outages begin and end, so they are all down only this much of the time.
    private const double ShareAllForcedDown = 0.5;

    /// <summary>
    /// Favours the kinds of year that have risk. Then gives a slot in the cycle to the way that is met least well,
    /// again and again until all are.
    /// </summary>
    /// <param name="plan">A plan for a grid that has every random component of the systems.</param>
    /// <param name="systems">The ways of each system that it must serve.</param>
    /// <param name="hasControl">Whether the run follows the control variate.</param>
    /// <param name="cov">The run's target.</param>
    public static MixturePlan Join(MixturePlan plan, IReadOnlyList<KnownWays> systems, bool hasControl, double cov)
    {
        Grid grid = plan.Mixture.Grid;
        plan = plan with { Kinds = WayShares.OfKinds(grid, systems) };
        double enoughYears = UsualYears * Math.Max(1, UsualCov / cov);
        Dictionary<ScoredWay, Tilt> tilts = new(ReferenceEqualityComparer.Instance);
        for (int slot = 0; slot < MostAddedSlots; slot++)
        {
            (Grid own, Shortage worst) = systems.Select(ShortageOf).MaxBy(system => system.Shortage.Years);
            if (worst.Years <= enoughYears)
                break;

            tilts.TryAdd(worst.Way!, TiltOf(own, worst.Way!).CarriedTo(grid));
            plan = plan with { Mixture = plan.Mixture.WithSlotFor(tilts[worst.Way!]) };
        }

        return plan;

        (Grid Grid, Shortage Shortage) ShortageOf(KnownWays ways) =>
            (ways.Grid, new RareRisk(ways, plan.CarriedTo(ways.Grid), hasControl).ForAll(cov));
    }

    private static Tilt TiltOf(Grid grid, ScoredWay way)
    {
        double[] unavailabilities = new double[grid.Components.Length];
        int[] forced = way.Way.Outages.Forced;
        way.Rarity.Outages.WriteTilt(grid, way.Rarity.Aim, unavailabilities);
        foreach (int component in forced)
            unavailabilities[component] = Math.Pow(ShareAllForcedDown, 1.0 / forced.Length);

        return new(grid, unavailabilities);
    }
}
