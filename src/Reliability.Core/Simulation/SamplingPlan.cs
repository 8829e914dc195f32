using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>A way to sample years, such as by whole histories, by windows or by independent states.</summary>
/// <param name="Mixture">The tilts to draw from.</param>
internal abstract record SamplingPlan(Mixture Mixture)
{
    /// <summary>Whether every weight is 1.</summary>
    public virtual bool IsPlain => Mixture.IsPlain;

    /// <summary>
    /// The share of the years in each stratum. Where the tilts take turns within each year, all years are alike.
    /// </summary>
    public virtual double[] Strata => [1];

    /// <summary>The years after which every stratum has had its share.</summary>
    public virtual int CycleYears => 1;

    /// <summary>The least that a sampled year is worth in true years, to any event at all.</summary>
    public virtual double UntiltedShare => Mixture.UntiltedShare;

    /// <summary>
    /// How many draws make a year, if they are so few that a year can miss a long loss. Otherwise null.
    /// </summary>
    public virtual int? DrawsPerYear => null;

    public virtual double LikelyWorkPerYear(WorkForecast forecast) =>
        IsPlain ? forecast.PerPlainYear : forecast.PerTiltedYear;

    public abstract IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline);

    /// <summary>
    /// The same plan for a grid with the same weather years. Components that only it has are not tilted.
    /// </summary>
    public SamplingPlan Carry(Grid from, Grid to)
    {
        Dictionary<string, int> indexOfName = from
            .Components.Index()
            .ToDictionary(component => component.Item.Name, component => component.Index);
        return this with { Mixture = Mixture.With(Carried) };

        Tilt Carried(Tilt tilt) =>
            new(
                to,
                to.Components.Select(component =>
                    indexOfName.TryGetValue(component.Name, out int index) ? tilt.Unavailabilities[index] : 0
                )
            );
    }
}
