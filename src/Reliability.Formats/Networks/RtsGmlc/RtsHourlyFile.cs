using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>A series file: a row for each hour, with no gap, and a column of MW for each area or unit.</summary>
internal sealed record RtsHourlyFile(
    InputPlace Place,
    DateTime Start,
    int Hours,
    IReadOnlyDictionary<string, double[]> MwByOwner
)
{
    private const int LatestYear = 3000;

    private static readonly Column Year = new("Year");
    private static readonly Column Month = new("Month");
    private static readonly Column Day = new("Day");

    /// <summary>The hour of the day, counted from 1.</summary>
    private static readonly Column Period = new("Period");

    /// <summary>The hours that it covers, for a message.</summary>
    public string Extent => $"{NameOf(Start)} to {NameOf(Start.AddHours(Hours - 1))}";

    /// <summary>The columns of these areas and units; null once the reason is among the findings.</summary>
    public static RtsHourlyFile? Read(RtsSourceData data, string file, IEnumerable<string> owners, Findings findings)
    {
        Column[] mwColumns = [.. owners.Select(owner => new Column(owner))];
        if (data.OpenSeries(file, [Year, Month, Day, Period, .. mwColumns]) is not { } table)
            return null;

        TimedRow[] rows = [.. table.Rows.Select(row => new TimedRow(row, TimeOf(row))).OrderBy(row => row.Time)];
        if (rows.Length == 0)
        {
            findings.Reject(table.Place, "the table has no rows.");
            return null;
        }

        Dictionary<string, double[]> mwByOwner = [];
        foreach (Column column in mwColumns)
            mwByOwner[column.Name] = ReadMw(rows, column);

        // A row with a bad time sorts first, so if the first row has a time, all of them do.
        if (rows[0].Time is not { } start)
            return null;

        for (int i = 1; i < rows.Length; i++)
            CheckStep(rows[i - 1], rows[i]);
        return new RtsHourlyFile(table.Place, start, rows.Length, mwByOwner);
    }

    private static double[] ReadMw(TimedRow[] rows, Column column) =>
        Array.ConvertAll(rows, timed => timed.Row.Number(column, 0, InputLimits.MostMw) ?? 0);

    private static void CheckStep(TimedRow previous, TimedRow next)
    {
        DateTime previousTime = previous.Time!.Value;
        DateTime time = next.Time!.Value;
        double stepHours = (time - previousTime).TotalHours;
        if (stepHours == 0)
        {
            next.Row.Reject(Period, $"{NameOf(time)} is already on line {previous.Row.Place.Line}.");
        }
        else if (stepHours > 1)
        {
            string firstMissing = NameOf(previousTime.AddHours(1));
            string lastMissing = NameOf(time.AddHours(-1));
            bool missesOne = stepHours == 2;
            string cause = missesOne ? $"{lastMissing} is missing." : $"{firstMissing} to {lastMissing} are missing.";
            next.Row.Reject(Period, cause);
        }
    }

    /// <summary>The start of the row's hour, or null once a problem is reported.</summary>
    private static DateTime? TimeOf(Row row)
    {
        int? year = row.WholeNumber(Year, 1, LatestYear);
        int? month = row.WholeNumber(Month, 1, 12);
        int? day = row.WholeNumber(Day, 1, 31);
        int? period = row.WholeNumber(Period, 1, 24);
        if (year is null || month is null || day is null || period is null)
            return null;

        if (day > DateTime.DaysInMonth(year.Value, month.Value))
        {
            row.Reject(Day, $"month {month} of {year} has no day {day}.");
            return null;
        }
        return new DateTime(year.Value, month.Value, day.Value).AddHours(period.Value - 1);
    }

    private static string NameOf(DateTime time) => Invariant($"{time:yyyy-MM-dd} period {time.Hour + 1}");

    private readonly record struct TimedRow(Row Row, DateTime? Time);
}
