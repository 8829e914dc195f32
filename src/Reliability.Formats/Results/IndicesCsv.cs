using Reliability.Studies.Results;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Results;

/// <summary>A result's indices as CSV.</summary>
internal static class IndicesCsv
{
    /// <summary>A row for each index.</summary>
    public static string System(StudyResult result) =>
        new CsvLayout<IndexKind>()
            .Label("index", kind => kind.Column)
            .Number("value", kind => kind.Of(result.Indices).Value)
            .Number("standard_error", kind => kind.Of(result.Indices).StandardError)
            .Number("upper_bound", kind => kind.Of(result.Indices).UpperBound)
            .Write(IndexKind.All);

    /// <summary>A row for each bus.</summary>
    public static string Buses(StudyResult result) => ByName("bus", result.Buses.Select(bus => (bus.Bus, bus.Indices)));

    /// <summary>
    /// A row for each area. With no areas it is a header alone, which replaces the table of an earlier run.
    /// </summary>
    public static string Areas(StudyResult result) =>
        ByName("area", result.Areas.Select(area => (area.Area, area.Indices)));

    /// <summary>A row for each weather year, or null if there are not several.</summary>
    public static string? WeatherYears(StudyResult result)
    {
        if (result.WeatherYears is not { Count: > 1 } years)
            return null;
        return new CsvLayout<WeatherYearResult>()
            .UserText("weather_year", year => year.Name)
            .Number("probability", year => year.Probability)
            .Indices(year => year.Indices)
            .Write(years);
    }

    /// <summary>A row for each index with its two errors, or null if that of the weather is unknown.</summary>
    public static string? WeatherUncertainty(StudyResult result)
    {
        if (result.WeatherUncertainty is not { } uncertainty)
            return null;
        return new CsvLayout<IndexKind>()
            .Label("index", kind => kind.Column)
            .Number("value", kind => kind.Of(result.Indices).Value)
            .Number("standard_error", kind => kind.Of(result.Indices).StandardError)
            .Number("weather_standard_error", kind => kind.Of(uncertainty).StandardError)
            .Write(IndexKind.All);
    }

    /// <summary>
    /// A row for each scenario: what it sets, its search's answer, its indices, and their changes from the first row.
    /// </summary>
    public static string Sweep(IReadOnlyList<SweepRow> rows)
    {
        CsvLayout<SweepRow> layout = new();
        foreach (string axis in rows[0].Values.Keys)
            layout.UserText(axis, row => row.Values[axis]);

        return layout
            .Number("capacity_mw", row => row.CapacityMw?.Value)
            .Number("capacity_mw_low", row => row.CapacityMw?.Low)
            .Number("capacity_mw_high", row => row.CapacityMw?.High)
            .WithError("capacity_mw_change", row => row.FromFirst?.CapacityMw)
            .Indices(row => row.Indices)
            .WithError($"{IndexKind.Lole.Column}_change", row => row.FromFirst?.LoleHoursPerYear)
            .WithError($"{IndexKind.Eens.Column}_change", row => row.FromFirst?.EensMwhPerYear)
            .WithError($"{IndexKind.Lolf.Column}_change", row => row.FromFirst?.LolfPerYear)
            .Label("method_used", row => EnumNames.Of(row.Method))
            .Number("years_simulated", row => row.Years)
            .Truth("converged", row => row.Converged)
            .Write(rows);
    }

    private static string ByName(string heading, IEnumerable<(string Name, AdequacyIndices Indices)> rows) =>
        new CsvLayout<(string Name, AdequacyIndices Indices)>()
            .UserText(heading, row => row.Name)
            .Indices(row => row.Indices)
            .Write(rows);

    /// <summary>Adds three columns for each index: its value, its standard error and its upper bound.</summary>
    private static CsvLayout<TRow> Indices<TRow>(this CsvLayout<TRow> layout, Func<TRow, AdequacyIndices> indicesOf)
    {
        foreach (IndexKind kind in IndexKind.All)
        {
            layout.WithError(kind.Column, row => kind.Of(indicesOf(row)));
            layout.Number($"{kind.Column}_upper_bound", row => kind.Of(indicesOf(row)).UpperBound);
        }
        return layout;
    }
}
