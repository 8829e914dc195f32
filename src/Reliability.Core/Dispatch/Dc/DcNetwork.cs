using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The DC power flow of one grid, with all that its <see cref="DcEvaluator"/>s share.</summary>
internal sealed class DcNetwork : INetworkModel
{
    // Hourly plans are made for as many weather years as fit in this.
    private const double MostPlanBytes = 600e6;

    private readonly Dictionary<WeatherSeries, Deferred<HourlyPlan>> hourlyPlans = [];
    private readonly Deferred<SpanScreen?> screen;

    public DcNetwork(Grid grid)
    {
        TrialPlan = TrialShares.Fit(grid, new FlowFactors(grid));
        screen = new(() => SpanScreen.For(TrialPlan));
        foreach (WeatherSeries weather in WeatherYearsToPlan())
            hourlyPlans[weather] = new(() => new HourlyPlan(TrialPlan, weather));
    }

    public TrialPlan TrialPlan { get; }

    public Grid Grid => TrialPlan.Grid;

    public bool LimitsFlows => true;

    public FlowFactors Factors => TrialPlan.Factors;

    public WorkForecast Forecast => LinearForecast.Of(Grid, LimitsFlows);

    /// <summary>The DC model of a grid, or its copper plate if everything stands at one bus.</summary>
    public static INetworkModel UnlessCopperPlate(Grid grid) =>
        grid.IsCopperPlate ? new CopperPlateNetwork(grid) : new DcNetwork(grid);

    public StateEvaluator NewEvaluator() => new DcEvaluator(this);

    public ISpanScreen? NewScreen() => screen.Value;

    public StateEvaluator NewPlainEvaluator() => new GlopEvaluator(Grid);

    /// <summary>Null if the grid needs none, or if there is no room for it.</summary>
    public HourlyPlan? PlanFor(WeatherSeries weather) => hourlyPlans.GetValueOrDefault(weather)?.Value;

    /// <summary>The likeliest years, as many as there is room for.</summary>
    private IEnumerable<WeatherSeries> WeatherYearsToPlan()
    {
        if (Grid.ScalesWithLoad)
            return [];
        double bytesPerYear = Grid.HoursPerYear * HourlyPlan.BytesPerHour(TrialPlan);
        int years = (int)Math.Min(Grid.Weather.Length, MostPlanBytes / bytesPerYear);
        return Grid.Weather.OrderByDescending(weather => weather.Probability).Take(years);
    }
}
