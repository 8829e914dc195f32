using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>A way to sample years, such as by whole histories, by windows or by independent states.</summary>
internal abstract record SamplingPlan
{
    /// <summary>Whether every component fails at its true rate.</summary>
    public abstract bool IsPlain { get; }

    /// <summary>The least that a sampled year is worth in true years, to any event at all.</summary>
    public abstract double UntiltedShare { get; }

    /// <summary>
    /// The share of the years in each stratum. Where the tilts take turns within each year, all years are alike.
    /// </summary>
    public virtual double[] Strata => [1];

    /// <summary>The years after which every stratum has had its share.</summary>
    public virtual int CycleYears => 1;

    /// <summary>Whether one cycle of years goes through all that can happen, so that its mean is exact.</summary>
    public virtual bool IsExhaustive => false;

    /// <summary>
    /// How many draws make a year, if they are so few that a year can miss a long loss. Otherwise null.
    /// </summary>
    public virtual int? DrawsPerYear => null;

    public virtual double LikelyWorkPerYear(WorkForecast forecast) =>
        IsPlain ? forecast.PerPlainYear : forecast.PerTiltedYear;

    /// <summary>About how many independent losses by a way to fail each sampled year meets.</summary>
    public abstract double HitsPerYear(Grid grid, Rarity way);

    public abstract IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline);

    /// <summary>The same plan for another grid with the same weather years.</summary>
    public virtual SamplingPlan CarriedTo(Grid other) => this;
}
