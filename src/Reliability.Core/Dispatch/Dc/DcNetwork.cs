using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>What all the <see cref="DcEvaluator"/>s of one grid share.</summary>
internal sealed class DcNetwork
{
    // Hourly plans are made for as many weather years as fit in this.
    private const double MostPlanBytes = 600e6;

    private readonly Dictionary<WeatherSeries, Lazy<HourlyPlan>> hourlyPlans;

    public DcNetwork(Grid grid)
    {
        Plan = TrialShares.Fit(grid, new(grid));
        int years = grid.ScalesWithLoad
            ? 0
            : (int)Math.Min(grid.Weather.Length, MostPlanBytes / (grid.HoursPerYear * HourlyPlan.BytesPerHour(Plan)));
        hourlyPlans = grid
            .Weather.OrderByDescending(weather => weather.Probability)
            .Take(years)
            .ToDictionary(weather => weather, weather => new Lazy<HourlyPlan>(() => new(Plan, weather)));
    }

    public TrialPlan Plan { get; }

    /// <summary>Null if the grid needs none, or if there is no room for it.</summary>
    public HourlyPlan? PlanFor(WeatherSeries weather) => hourlyPlans.GetValueOrDefault(weather)?.Value;
}
