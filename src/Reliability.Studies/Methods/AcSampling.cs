using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;

namespace Reliability.Studies.Methods;

/// <summary>Whether to follow an AC network through whole years, or to draw its states one by one.</summary>
/// <remarks>No proof covers more than one hour's load, so a year costs a power flow for each change in it. Most tell little that the one before did not.</remarks>
internal static class AcSampling
{
    private const int MostCasesPerYear = 1000;

    // A multiple of the cycle of any mixture.
    private const int UnitDraws = 100;

    // Voltage trouble comes at low load as well as at high.
    private const double EvenShare = 0.3;

    public static bool HasDearYears(Grid grid) => grid.SwitchesPerYear + grid.Weather.Max(Steps) > MostCasesPerYear;

    /// <summary>Draws the hours of high load more often, if the hours differ at all.</summary>
    public static SamplingPlan ByStates(Grid grid, Mixture mixture) =>
        new(mixture)
        {
            ByStates = true,
            UnitDraws = UnitDraws,
            Hours =
                grid.Weather.Max(Steps) > 0
                    ? [.. grid.Weather.Select(weather => new HourSampler(grid, weather, EvenShare))]
                    : null,
        };

    private static int Steps(WeatherSeries weather) =>
        Enumerable
            .Range(1, weather.Hours - 1)
            .Count(hour =>
                (weather.LoadMw[hour], weather.VariableMw[hour])
                != (weather.LoadMw[hour - 1], weather.VariableMw[hour - 1])
            );
}
