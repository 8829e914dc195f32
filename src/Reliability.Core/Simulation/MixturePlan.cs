using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation;

/// <summary>A plan that draws each year's kind, and then its outages from a mixture of tilts.</summary>
/// <param name="Mixture">The tilts to draw from.</param>
internal abstract record MixturePlan(Mixture Mixture) : SamplingPlan
{
    /// <summary>By default the kinds of year are drawn as they occur.</summary>
    public YearKindDraw Kinds { get; init; } = YearKindDraw.AsTheyOccur(Mixture.Grid);

    public override bool IsPlain => Mixture.IsPlain;

    public override double UntiltedShare => Mixture.UntiltedShare * Kinds.LeastShare;

    /// <summary>The mixture that this one was carried from, if it was.</summary>
    private Mixture? Origin { get; init; }

    public override double HitsPerYear(Grid grid, Rarity way)
    {
        double boost = Mixture.Tilts.Zip(Mixture.Shares, (tilt, share) => share * way.BoostBy(grid, tilt)).Sum();
        return way.HitsPerYear(Kinds.Chances, kind => boost * UntiltedHits(grid, kind));
    }

    /// <summary>
    /// A component that this grid lacks gets the tilt that it had in the grid that the plan was made for.
    /// </summary>
    public override SamplingPlan CarriedTo(Grid other)
    {
        Mixture origin = Origin ?? Mixture;
        return other == Mixture.Grid ? this : this with { Mixture = origin.CarriedTo(other), Origin = origin };
    }

    /// <summary>How often a year of some kind would meet a way to fail with no tilt.</summary>
    protected virtual double UntiltedHits(Grid grid, KindRarity kind) => kind.Episodes;
}
