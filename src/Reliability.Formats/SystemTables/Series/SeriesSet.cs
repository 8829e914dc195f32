using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The series that one table or one imported system brings, before they are joined with the others.</summary>
internal sealed record SeriesSet(InputPlace Place, string Title, IReadOnlyList<SeriesYear> Years)
{
    /// <summary>The series of a table, per unit.</summary>
    public static SeriesSet Of(HourlyTable table, IEnumerable<BoundSeries> allSeries)
    {
        SeriesYear[] years = [.. table.Years.Select(year => new SeriesYear(year.Name, year.Start, year.Hours, []))];
        foreach (BoundSeries series in allSeries)
        {
            for (int at = 0; at < years.Length; at++)
                years[at].Series[series.Name] = ImmutableCollectionsMarshal.AsImmutableArray(series.PerUnit[at]);
        }
        return new SeriesSet(table.Place, table.Title, years);
    }

    /// <summary>The named series of an imported system.</summary>
    public static SeriesSet Of(string sourceName, IEnumerable<WeatherYear> years, IReadOnlySet<string> names) =>
        new(new InputPlace(sourceName), sourceName, [.. years.Select(year => PartOf(year, names))]);

    private static SeriesYear PartOf(WeatherYear year, IReadOnlySet<string> names)
    {
        ClockTime? start = year.Start is { } clock ? new ClockTime(clock, Offset: null) : null;
        var named = year.Series.Where(series => names.Contains(series.Key)).ToDictionary();
        return new SeriesYear(year.Name, start, year.Hours, named);
    }
}
