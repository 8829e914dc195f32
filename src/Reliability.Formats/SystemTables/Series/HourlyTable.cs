using System.Text.RegularExpressions;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// A table with a row for each hour and a column for each series. It keeps numbers, and no row or text.
/// </summary>
internal sealed partial class HourlyTable
{
    /// <summary>The series of every bus that has no other.</summary>
    public const string SystemLoad = "load";

    private const int ProblemsBeforeGivingUp = 1000;

    private static readonly Column DefaultLoad = new(Bus.DefaultSeries, ColumnUse.Optional);

    private HourlyTable(Table table, SeriesColumn[] columns, List<TableYear> years)
    {
        Place = table.Place;
        Title = table.Title;
        UnreadHeadings = table.UnreadHeadings;
        Columns = columns;
        Years = years;
    }

    public static TableSchema Load { get; } =
        new("load", [TimeColumns.Hour, DefaultLoad, .. TimeColumns.Others]) { UserColumn = ColumnOf };

    public static TableSchema Availability { get; } =
        new("availability", [TimeColumns.Hour, .. TimeColumns.Others]) { UserColumn = ColumnOf };

    public InputPlace Place { get; }

    /// <summary>What messages about other tables call this one.</summary>
    public string Title { get; }

    /// <summary>The headings that name neither a time nor a series.</summary>
    public IReadOnlyList<string> UnreadHeadings { get; }

    public IReadOnlyList<SeriesColumn> Columns { get; }

    public IReadOnlyList<TableYear> Years { get; }

    /// <summary>The table, or null once its problems are among the findings.</summary>
    public static HourlyTable? Read(Table table, double least, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        SeriesColumn[] columns = [.. table.Columns.Select(ToSeries).OfType<SeriesColumn>()];
        if (TimeColumns.Of(table, findings) is not { } timeColumns)
            return null;

        TimeReader timeReader = new(timeColumns);
        int mostRows = Math.Min(InputLimits.MostSeriesRows, InputLimits.MostCells / Math.Max(1, columns.Length));
        int rowCount = 0;
        foreach (Row row in table.ReadRowsOnce(mostRows))
        {
            timeReader.Read(row, position: rowCount);
            foreach (SeriesColumn series in columns)
                series.Read(row, least);
            rowCount++;
            if (findings.ProblemCount > problemsBefore + ProblemsBeforeGivingUp)
                return null;
        }

        if (rowCount == 0)
        {
            findings.Reject(table.Place, "the table has no rows.");
        }
        else if (columns.Length == 0 && findings.ProblemCount == problemsBefore)
        {
            findings.Reject(
                table.Place,
                "the table has no series. The heading of one ends with its unit: _pu, _mw or, for wind speed, _ms."
            );
        }

        if (timeReader.Finish(table.Place, findings) is not { } times)
            return null;
        WeatherYearSorter sorter = new(table.Place, timeColumns.Clock, findings);
        List<TableYear> years = sorter.Sort(times, timeReader.UnreadableRows);
        return findings.ProblemCount == problemsBefore ? new HourlyTable(table, columns, years) : null;
    }

    public InputPlace PlaceOf(SeriesColumn series) => new(Place.File, Column: series.Column.Name);

    public InputPlace PlaceOfHighest(SeriesColumn series) => PlaceOf(series) with { Line = series.LineOfHighest };

    private static Column? ColumnOf(string heading) =>
        SeriesHeading().IsMatch(heading) ? new(heading, ColumnUse.Optional) : null;

    /// <summary>Null for a column of time.</summary>
    private static SeriesColumn? ToSeries(Column column)
    {
        Match heading = SeriesHeading().Match(column.Name);
        if (!heading.Success)
            return null;

        SeriesUnit unit = Spelling.Fold(heading.Groups["unit"].Value) switch
        {
            "pu" => SeriesUnit.PerUnit,
            "mw" => SeriesUnit.Megawatts,
            _ => SeriesUnit.MetresPerSecond,
        };
        return new SeriesColumn(column, heading.Groups["name"].Value.TrimEnd(), unit);
    }

    /// <summary>A name and then a unit, as in wind_pu, Load (MW) or hub speed [m/s].</summary>
    [GeneratedRegex(
        @"^(?<name>.{1,200})(_|\s|-|\(|\[)(?<unit>pu|p\.u\.|mw|ms|m/s)[)\]]?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex SeriesHeading();
}
