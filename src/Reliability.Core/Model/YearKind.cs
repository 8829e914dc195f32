namespace Reliability.Core.Model;

/// <summary>A kind of year: its weather, and a factor on every demand.</summary>
internal sealed record YearKind(WeatherSeries Weather, double LoadFactor, double Probability)
{
    // The usual seven steps of a normal distribution.
    private static readonly (int StandardDeviations, double Probability)[] ForecastSteps =
    [
        (-3, 0.006),
        (-2, 0.061),
        (-1, 0.242),
        (0, 0.382),
        (1, 0.242),
        (2, 0.061),
        (3, 0.006),
    ];

    public int Hours => Weather.Hours;

    /// <summary>Its days, of which the last may be short.</summary>
    public int Days => (Hours + Calendar.HoursPerDay - 1) / Calendar.HoursPerDay;

    /// <summary>The kinds of year that have this weather: one for each step of the load forecast's error.</summary>
    /// <param name="weather">A weather year.</param>
    /// <param name="loadUncertainty">The standard deviation of the load factor.</param>
    public static IEnumerable<YearKind> AllOf(WeatherSeries weather, double loadUncertainty)
    {
        if (loadUncertainty == 0)
            return [new YearKind(weather, LoadFactor: 1, weather.Probability)];

        return ForecastSteps.Select(step => new YearKind(
            weather,
            LoadFactor: 1 + step.StandardDeviations * loadUncertainty,
            Probability: weather.Probability * step.Probability
        ));
    }

    public double LoadMw(int hour) => LoadFactor * Weather.LoadMw[hour];

    public double PeakLoadMw(int firstHour, int lastHour) =>
        LoadFactor * Weather.LoadMaxima.Between(firstHour, lastHour);

    /// <summary>The first hour of a range whose load is above some level, or else the one after the range.</summary>
    public int FirstHourAbove(double mw, int firstHour, int lastHour)
    {
        ReadOnlySpan<double> loadsMw = Weather.LoadMw.AsSpan(0, lastHour + 1);
        double factor = LoadFactor;
        int hour = firstHour;
        while (hour < loadsMw.Length && factor * loadsMw[hour] <= mw)
            hour++;
        return hour;
    }

    /// <summary>What is left for the firm units on a copper plate, if no other unit is out.</summary>
    public double NetLoadMw(int hour) =>
        LoadFactor * (Weather.LoadMw[hour] - Weather.InjectionMw[hour]) - Weather.VariableMw[hour];
}
