using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Reads the time of each row, from whichever of the three forms the table has.</summary>
internal sealed class TimeColumns
{
    private static readonly Column Timestamp = new("timestamp", ColumnUse.Optional, IsText: true)
    {
        Alias = "datetime",
    };
    private static readonly Column Year = new("year", ColumnUse.Optional);
    private static readonly Column Month = new("month", ColumnUse.Optional);
    private static readonly Column Day = new("day", ColumnUse.Optional);
    private static readonly Column Period = new("period", ColumnUse.Optional);

    private readonly Column? yearName;
    private readonly bool byDate;
    private readonly Dictionary<string, string> yearNames = [];
    private readonly List<RowTime> times = [];

    // Dates such as 01/02/2020 are read both ways, until a day above 12 shows which is meant.
    private readonly List<(int At, ClockTime MonthFirst)> twoWays = [];
    private bool? dayFirst;
    private bool? hasOffsets;
    private bool hasHourZero;

    private TimeColumns(Column clock, bool byDate, Column? yearName) =>
        (Clock, this.byDate, this.yearName) = (clock, byDate, yearName);

    public static Column Hour { get; } = new("hour", ColumnUse.Optional);

    public static Column WeatherYear { get; } = new("weather_year", ColumnUse.Optional, IsText: true);

    public static Column[] Others => [Timestamp, Year, Month, Day, Period, WeatherYear];

    /// <summary>The column that messages about the order of hours point to.</summary>
    public Column Clock { get; }

    /// <summary>The rows whose time was unreadable, and has been reported.</summary>
    public int Unreadable { get; private set; }

    public static TimeColumns? Of(Table table, Findings findings)
    {
        Column? named = Has(WeatherYear) ? WeatherYear : null;
        Column? hour =
            Has(Period) ? Period
            : Has(Hour) ? Hour
            : null;
        TimeColumns? columns =
            Has(Timestamp) ? new(Timestamp, false, named)
            : hour is not null && Has(Year) && Has(Month) && Has(Day) ? new(hour, true, named)
            : Has(Hour) && !Has(Month) && !Has(Day) ? new(Hour, false, named ?? (Has(Year) ? Year : null))
            : null;
        if (columns is null)
            findings.Reject(
                table.Place,
                "the time of each row is missing. Give a column hour, or timestamp, or the four columns year, month, day and period."
            );
        else if (columns.Unread(table.Columns) is [_, ..] unread)
            findings.Warn(
                table.Place,
                $"the time is read from {columns.Clock.Name}, and not from {string.Join(", ", unread)}."
            );
        return columns;

        bool Has(Column column) => table.Columns.Contains(column);
    }

    public void Read(Row row, int position)
    {
        string? year =
            yearName is not null && row.Needs(yearName) && row.Text(yearName) is { } name ? Shared(name) : null;
        RowTime? time =
            (year is null && yearName is not null) || !row.Needs(Clock) ? null
            : Clock == Timestamp ? At(ReadTimestamp(row))
            : byDate ? At(ReadDate(row))
            : row.WholeNumber(Hour, least: 0) is { } hour ? new(position, row.Place.Line ?? 0, year, null, hour * 60L)
            : null;
        if (time is { } read)
            times.Add(read);
        else
            Unreadable++;

        RowTime? At(ClockTime? moment) =>
            moment is { } at ? new(position, row.Place.Line ?? 0, year, at, at.Minute) : null;
    }

    /// <summary>The times, with what only the whole table shows settled; null if it does not show it.</summary>
    public List<RowTime>? Finish(InputPlace place, Findings findings)
    {
        if (twoWays.Count > 0 && dayFirst is null)
        {
            findings.Reject(
                place with
                {
                    Line = times[twoWays[0].At].Line,
                    Column = Timestamp.Name,
                },
                "no date shows whether the day or the month comes first. Write dates as 2020-12-31."
            );
            return null;
        }

        foreach ((int at, ClockTime moment) in dayFirst == false ? twoWays : [])
            Move(at, moment);
        for (int at = 0; byDate && !hasHourZero && at < times.Count; at++)
            Move(at, times[at].Moment!.Value.AddHours(-1));
        return times;

        void Move(int at, ClockTime moment) => times[at] = times[at] with { Moment = moment, Minute = moment.Minute };
    }

    private string[] Unread(IEnumerable<Column> present) =>
        [
            .. present
                .Intersect([Hour, .. Others])
                .Except([Clock, yearName!, .. byDate ? new[] { Year, Month, Day } : []])
                .Select(column => column.Name),
        ];

    /// <summary>One string for each name, however many rows have it.</summary>
    private string Shared(string name) => yearNames.TryAdd(name, name) ? name : yearNames[name];

    private ClockTime? ReadTimestamp(Row row)
    {
        string text = row.Raw(Timestamp);
        ClockTime? byDay = Timestamps.Parse(text, dayFirst: true);
        ClockTime? byMonth =
            text.AsSpan().IndexOfAnyExceptInRange('0', '9') == 4 ? byDay : Timestamps.Parse(text, dayFirst: false);
        if ((byDay ?? byMonth) is not { } moment)
            row.Reject(
                Timestamp,
                $"{Spelling.Quote(text)} is not a time such as 2020-12-31 23:00 or 2020-12-31T23:00+01:00."
            );
        else if ((hasOffsets ??= moment.Offset.HasValue) != moment.Offset.HasValue)
            row.Reject(Timestamp, "some times have an offset from UTC, and some have none.");
        else if (byDay.HasValue != byMonth.HasValue && (dayFirst ??= byDay.HasValue) != byDay.HasValue)
            row.Reject(Timestamp, "some dates have the day first, and some the month. Write dates as 2020-12-31.");
        else
            return Noted(moment, byMonth);
        return null;
    }

    private ClockTime Noted(ClockTime moment, ClockTime? monthFirst)
    {
        if (monthFirst is { } other && other != moment)
            twoWays.Add((times.Count, other));
        return moment;
    }

    /// <summary>Periods count from 1. Hours of the day do too, unless any is 0.</summary>
    private ClockTime? ReadDate(Row row)
    {
        int?[] parts =
        [
            Part(Year, Timestamps.FirstYear, Timestamps.LastYear),
            Part(Month, 1, 12),
            Part(Day, 1, 31),
            Part(Clock, Clock == Period ? 1 : 0, 24),
        ];
        if (parts is not [int year, int month, int day, int hour])
            return null;
        hasHourZero |= hour == 0;
        if (Timestamps.Date(year, month, day) is { } date)
            return new ClockTime(date.AddHours(hour), null);
        row.Reject(Day, $"month {month} of {year} has no day {day}.");
        return null;

        int? Part(Column column, int least, int most) =>
            row.Needs(column) ? row.WholeNumber(column, least, most) : null;
    }
}
