using Reliability.Core.Analyses.Weather;
using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.Weather;

/// <summary>The indices of each weather year, and the error that comes from having only those years.</summary>
/// <param name="hasSeveralYears">With only one there is nothing to observe.</param>
internal sealed class WeatherYearAnalysis(bool hasSeveralYears) : IStudyAnalysis
{
    public IAnalysis? Observed => hasSeveralYears ? WeatherObserver.Analysis : null;

    public static IStudyAnalysis Parse(SettingsReview review) =>
        new WeatherYearAnalysis(hasSeveralYears: review.System?.WeatherYears.Length != 1);

    public StudyResult AddToSampled(StudyResult result, SampledIndices indices)
    {
        Grid grid = indices.Job.System.Grid;
        if (grid.Weather is [WeatherSeries only])
            return WithOnly(result, only);
        return WithSeveral(result, grid, new SampledWeather(indices).Estimate());
    }

    public StudyResult AddToExact(StudyResult result, Grid grid, ExactIndices exact)
    {
        if (grid.Weather is [WeatherSeries only])
            return WithOnly(result, only);
        return WithSeveral(
            result,
            grid,
            [.. grid.Weather.Zip(exact.ByWeatherYear, (year, loss) => new WeatherEstimate(year, loss))]
        );
    }

    private static StudyResult WithOnly(StudyResult result, WeatherSeries weather) =>
        result with
        {
            WeatherYears = [new(weather.Name, weather.Probability, result.Indices)],
        };

    private static StudyResult WithSeveral(StudyResult result, Grid grid, WeatherEstimate[] years)
    {
        AdequacyIndices system = result.Indices;
        Loss mean = new(system.LoleHoursPerYear.Value, system.EensMwhPerYear.Value, system.LolfPerYear.Value);

        // A run that saw no loss knows nothing of how the years differ.
        bool hasOnlyBounds = system.LoleHoursPerYear.UpperBound is not null;
        return result with
        {
            WeatherYears = [.. years.Select(Describe)],
            WeatherUncertainty = hasOnlyBounds ? null : WeatherSpread.Of(years, mean).ToIndices(grid.HoursPerYear),
        };
    }

    private static WeatherYearResult Describe(WeatherEstimate year) =>
        new(year.Weather.Name, year.Weather.Probability, year.Given.ToIndices(year.Weather.Hours));
}
