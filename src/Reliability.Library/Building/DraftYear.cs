namespace Reliability.Library.Building;

/// <summary>The unchecked series of one weather year in one table. Each hour stands for a row.</summary>
/// <param name="name">Null for series that were added with no weather year.</param>
internal sealed class DraftYear(string? name)
{
    private const string HourColumn = "hour";
    private const string WeatherYearColumn = "weather_year";

    private readonly OrderedDictionary<string, double[]> series = [];

    public string? Name => name;

    /// <summary>
    /// The length of the longest series. Even a year of empty series has a row, so that it is refused and not lost.
    /// </summary>
    public int Hours { get; private set; } = 1;

    public IEnumerable<string> ColumnNames =>
        name is null ? [HourColumn, .. series.Keys] : [HourColumn, WeatherYearColumn, .. series.Keys];

    /// <summary>False if the year already has a series in this column.</summary>
    public bool TryAdd(string column, double[] values)
    {
        if (!series.TryAdd(column, values))
            return false;

        Hours = Math.Max(Hours, values.Length);
        return true;
    }

    /// <summary>The cell in an hour, which counts from 1. It is empty where a series is absent or has ended.</summary>
    public string TextOf(string column, int hour)
    {
        if (series.TryGetValue(column, out double[]? values))
            return hour <= values.Length ? CellText.Of(values[hour - 1]) : "";

        return column switch
        {
            HourColumn => CellText.Of(hour),
            WeatherYearColumn => name ?? "",
            _ => "",
        };
    }
}
