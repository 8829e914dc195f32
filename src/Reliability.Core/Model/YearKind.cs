namespace Reliability.Core.Model;

/// <summary>A kind of year: its weather, and a factor on every demand.</summary>
internal sealed record YearKind(WeatherSeries Weather, double LoadFactor, double Probability)
{
    public int Hours => Weather.Hours;

    public double LoadMw(int hour) => LoadFactor * Weather.LoadMw[hour];

    public double PeakLoadMw(int firstHour, int lastHour) =>
        LoadFactor * Weather.PeakLoadMw.Between(firstHour, lastHour);

    /// <summary>The first hour of a range whose load is above some level, or else the one after the range.</summary>
    public int FirstHourAbove(double mw, int firstHour, int lastHour)
    {
        ReadOnlySpan<double> loads = Weather.LoadMw.AsSpan(0, lastHour + 1);
        (int hour, double factor) = (firstHour, LoadFactor);
        while (hour < loads.Length && factor * loads[hour] <= mw)
            hour++;
        return hour;
    }

    /// <summary>What is left for the firm units on a copper plate, if no other unit is out.</summary>
    public double NetLoadMw(int hour) =>
        LoadFactor * (Weather.LoadMw[hour] - Weather.InjectionMw[hour]) - Weather.VariableMw[hour];
}
