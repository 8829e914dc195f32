using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation;

/// <summary>How years are sampled: as whole histories under a mixture, as windows, or as independent states.</summary>
/// <param name="Mixture">The tilts.</param>
/// <param name="Windows">For windows, the odds of the days of each of the grid's weather years.</param>
internal sealed record SamplingPlan(Mixture Mixture, DayOdds[]? Windows = null)
{
    public bool ByStates { get; init; }

    /// <summary>For states whose units and branches are drawn apart: the draws of the units that make a year, in whole cycles of the mixture.</summary>
    public int? UnitDraws { get; init; }

    /// <summary>For states: a sampler of the hours of each weather year, or null to take every hour once.</summary>
    public HourSampler[]? Hours { get; init; }

    /// <summary>Whether every weight is 1.</summary>
    public bool IsPlain => Mixture.IsPlain && Windows is null && Hours is null;

    private bool ByHistories => Windows is null && !ByStates;

    /// <summary>The share of the years in each stratum. The tilts take turns within a year of windows or states, so those years are all alike.</summary>
    public double[] Strata => ByHistories ? Mixture.Shares : [1];

    /// <summary>The years after which every stratum has had its share.</summary>
    public int CycleYears => ByHistories ? Mixture.CycleLength : 1;

    /// <summary>The least that a sampled year is worth in true years, to any event at all.</summary>
    public double UntiltedShare =>
        Mixture.UntiltedShare * (Windows?.Min(days => days.LeastShare) ?? Hours?.Min(hours => hours.LeastShare) ?? 1);

    public static SamplingPlan Plain(Grid grid) => new(Mixture.Plain(grid));

    /// <summary>The same plan for a grid with the same weather years and some other components, which are not tilted.</summary>
    public SamplingPlan Carry(Grid from, Grid to)
    {
        Dictionary<string, int> known = from
            .Components.Index()
            .ToDictionary(component => component.Item.Name, component => component.Index);
        return this with
        {
            Mixture = Mixture.With(tilt =>
                new(to, to.Components.Select(component => known.TryGetValue(component.Name, out int c) ? tilt.V[c] : 0))
            ),
        };
    }
}
