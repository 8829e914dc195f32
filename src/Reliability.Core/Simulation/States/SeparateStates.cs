using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation.States;

/// <summary>
/// State sampling for a network that is costly to solve, after Fukutome. Each draw of the units and the hour meets many
/// draws of the branches. Branches seldom fail, so most of those are the same state, which is evaluated once.
/// </summary>
internal sealed record SeparateStates(Mixture Mixture, HourSampler[]? Hours) : IndependentStates(Mixture, Hours)
{
    /// <summary>The draws of the units that make a year. </summary>
    public const int UnitDraws = 100;

    // Voltage trouble comes at low load as well as at high.
    private const double ShareOfAnyHour = 0.3;

    // Whole years cost less than these states while they have no more changes of load or state than this.
    private const int MostChangesForWholeYears = 1000;

    public override int? DrawsPerYear => UnitDraws;

    /// <summary>Draws the hours of high load more often, if the hours differ at all.</summary>
    public static SeparateStates Of(Grid grid, Mixture mixture)
    {
        if (grid.Weather.Max(LoadSteps) == 0)
            return new(mixture, Hours: null);
        return new(mixture, [.. grid.Weather.Select(weather => new HourSampler(grid, weather, ShareOfAnyHour))]);
    }

    /// <summary>
    /// Where each change costs a solve, a year with many changes is a waste: most tell little that the one before did
    /// not.
    /// </summary>
    public static bool CostLessThanYears(Grid grid) =>
        grid.SwitchesPerYear + grid.Weather.Max(LoadSteps) > MostChangesForWholeYears;

    public override double LikelyWorkPerYear(WorkForecast forecast) =>
        ForecastCost.StatesPerUnitDraw * UnitDraws * forecast.PerState;

    public override IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline) =>
        new SeparateStateSimulator(system, this, timeline);

    private static int LoadSteps(WeatherSeries weather)
    {
        return Enumerable.Range(1, weather.Hours - 1).Count(DiffersFromHourBefore);

        bool DiffersFromHourBefore(int hour) =>
            weather.LoadMw[hour] != weather.LoadMw[hour - 1]
            || weather.VariableMw[hour] != weather.VariableMw[hour - 1];
    }
}
