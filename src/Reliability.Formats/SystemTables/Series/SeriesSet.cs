using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Formats.Problems;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The series that one table or one imported system brings, before they are joined with the others.</summary>
internal sealed record SeriesSet(InputPlace Place, string Title, IReadOnlyList<SeriesYear> Years)
{
    public static SeriesSet Of(
        HourlyTable table,
        IEnumerable<(string Name, SeriesColumn Column, Func<double, double> PerUnit)> series
    )
    {
        SeriesYear[] years =
        [
            .. table.Years.Select(year => new SeriesYear(year.Name, year.Start, year.Rows.Length, [])),
        ];
        foreach (var ofColumn in series.GroupBy(one => one.Column))
        {
            List<double> values = ofColumn.Key.Values;
            foreach ((string name, _, Func<double, double> perUnit) in ofColumn)
            {
                foreach ((TableYear from, SeriesYear to) in table.Years.Zip(years))
                    to.Series[name] = ImmutableCollectionsMarshal.AsImmutableArray(
                        Array.ConvertAll(from.Rows, row => perUnit(values[row]))
                    );
            }

            // Letting go of each column once it is sorted keeps the table from being in memory twice.
            values.Clear();
            values.TrimExcess();
        }
        return new(table.Table.Place, table.Table.Title, years);
    }

    /// <summary>The named series of an imported system.</summary>
    public static SeriesSet Of(string source, IEnumerable<WeatherYear> years, IReadOnlySet<string> names) =>
        new(
            new InputPlace(source),
            source,
            [
                .. years.Select(year => new SeriesYear(
                    year.Name,
                    year.Start is { } start ? new ClockTime(start, null) : null,
                    year.Hours,
                    new(year.Series.Where(series => names.Contains(series.Key)))
                )),
            ]
        );
}
