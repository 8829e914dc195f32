using System.Collections.Immutable;
using System.Globalization;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>A series file: a row for each hour, with no gap, and a column of MW for each area or unit.</summary>
internal sealed record RtsHourlyFile(
    InputPlace Place,
    DateTime Start,
    int Hours,
    ImmutableDictionary<string, double[]> Mw
)
{
    private static readonly Column Year = new("Year");
    private static readonly Column Month = new("Month");
    private static readonly Column Day = new("Day");
    private static readonly Column Period = new("Period");

    /// <summary>The hours that it covers, for a message.</summary>
    public string Extent => $"{Name(Start)} to {Name(Start.AddHours(Hours - 1))}";

    /// <summary>Null once the reason is among the findings.</summary>
    public static RtsHourlyFile? Read(RtsSourceData data, string pointer, IEnumerable<string> names, Findings findings)
    {
        Column[] columns = [.. names.Select(name => new Column(name))];
        if (data.Series(pointer, [Year, Month, Day, Period, .. columns]) is not { } table)
            return null;

        (Row Row, DateTime? Time)[] hours =
        [
            .. table.Rows.Select(row => (Row: row, Time: TimeOf(row))).OrderBy(hour => hour.Time),
        ];
        ImmutableDictionary<string, double[]> mw = columns.ToImmutableDictionary(
            column => column.Name,
            column => Array.ConvertAll(hours, hour => hour.Row.Number(column, 0, InputLimits.MostMw) ?? 0)
        );
        if (hours.Length == 0)
            findings.Reject(table.Place, "the table has no rows.");
        if (hours is not [(_, DateTime start), ..])
            return null;

        foreach (((Row before, DateTime? previous), (Row row, DateTime? time)) in hours.Zip(hours.Skip(1)))
            CheckStep(before, previous!.Value, row, time!.Value);
        return new(table.Place, start, hours.Length, mw);
    }

    private static void CheckStep(Row before, DateTime previous, Row row, DateTime time)
    {
        double step = (time - previous).TotalHours;
        if (step == 0)
            row.Reject(Period, $"{Name(time)} is already on line {before.Place.Line}.");
        else if (step == 2)
            row.Reject(Period, $"{Name(time.AddHours(-1))} is missing.");
        else if (step > 2)
            row.Reject(Period, $"{Name(previous.AddHours(1))} to {Name(time.AddHours(-1))} are missing.");
    }

    private static DateTime? TimeOf(Row row)
    {
        if (
            (Part(Year, 3000), Part(Month, 12), Part(Day, 31), Part(Period, 24))
            is not
            (int year, int month, int day, int period)
        )
            return null;
        if (day <= DateTime.DaysInMonth(year, month))
            return new DateTime(year, month, day).AddHours(period - 1);
        row.Reject(Day, $"month {month} of {year} has no day {day}.");
        return null;

        int? Part(Column column, int most) => row.Number(column, 1, most) is null ? null : row.WholeNumber(column);
    }

    private static string Name(DateTime time) =>
        string.Create(CultureInfo.InvariantCulture, $"{time:yyyy-MM-dd} period {time.Hour + 1}");
}
