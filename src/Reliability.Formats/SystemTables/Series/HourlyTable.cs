using System.Text.RegularExpressions;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>A table with a row for each hour and a column for each series. It keeps numbers, and no row or text.</summary>
internal sealed partial class HourlyTable
{
    /// <summary>The series of every bus that has no other.</summary>
    public const string SystemLoad = "load";

    private const int ProblemsBeforeGivingUp = 1000;

    private static readonly Column DefaultLoad = new(Bus.DefaultSeries, ColumnUse.Optional);

    private HourlyTable(Table table, SeriesColumn[] columns, List<TableYear> years) =>
        (Table, Columns, Years) = (table, columns, years);

    public static TableSchema Load { get; } =
        new("load", [TimeColumns.Hour, DefaultLoad, .. TimeColumns.Others]) { UserColumn = ColumnOf };

    public static TableSchema Availability { get; } =
        new("availability", [TimeColumns.Hour, .. TimeColumns.Others]) { UserColumn = ColumnOf };

    public Table Table { get; }

    public IReadOnlyList<SeriesColumn> Columns { get; }

    public IReadOnlyList<TableYear> Years { get; }

    /// <summary>The table, or null once its problems are among the findings.</summary>
    public static HourlyTable? Read(Table table, double least, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        SeriesColumn[] columns = [.. table.Columns.Select(ToSeries).OfType<SeriesColumn>()];
        if (TimeColumns.Of(table, findings) is not { } time)
            return null;

        int count = 0;
        foreach (
            Row row in table.Stream(
                Math.Min(InputLimits.MostSeriesRows, InputLimits.MostCells / Math.Max(1, columns.Length))
            )
        )
        {
            time.Read(row, count++);
            foreach (SeriesColumn series in columns)
                Append(series, row, least);
            if (findings.ProblemCount > problemsBefore + ProblemsBeforeGivingUp)
                return null;
        }

        if (count == 0)
            findings.Reject(table.Place, "the table has no rows.");
        else if (columns.Length == 0 && findings.ProblemCount == problemsBefore)
            findings.Reject(
                table.Place,
                "the table has no series. The heading of one ends with its unit: _pu, _mw or, for wind speed, _ms."
            );
        List<TableYear> years = time.Finish(table.Place, findings) is { } times
            ? new WeatherYearSorter(table.Place, time, findings).Sort(times)
            : [];
        return findings.ProblemCount == problemsBefore ? new HourlyTable(table, columns, years) : null;
    }

    public InputPlace PlaceOf(SeriesColumn series, int? line = null) => new(Table.Place.File, line, series.Column.Name);

    private static void Append(SeriesColumn series, Row row, double least)
    {
        double? value = row.Number(series.Column, least, InputLimits.MostMw);
        if (value is null)
            row.Needs(series.Column);
        else if (value > series.Highest.Value)
            series.Highest = (value.Value, row.Place.Line);
        series.Values.Add(value ?? 0);
    }

    private static Column? ColumnOf(string heading) =>
        Heading().IsMatch(heading) ? new(heading, ColumnUse.Optional) : null;

    private static SeriesColumn? ToSeries(Column column) =>
        Heading().Match(column.Name) is { Success: true } match
            ? new(
                column,
                match.Groups["name"].Value.TrimEnd(),
                Spelling.Fold(match.Groups["unit"].Value) switch
                {
                    "pu" => SeriesUnit.PerUnit,
                    "mw" => SeriesUnit.Megawatts,
                    _ => SeriesUnit.MetresPerSecond,
                }
            )
            : null;

    [GeneratedRegex(
        @"^(?<name>.{1,200})(_|\s|-|\(|\[)(?<unit>pu|p\.u\.|mw|ms|m/s)[)\]]?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Heading();
}
