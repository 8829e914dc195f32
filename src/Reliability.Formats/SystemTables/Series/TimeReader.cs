using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Reads the time of each row of a table, and then settles what only the whole table shows.</summary>
internal sealed class TimeReader(TimeColumns columns)
{
    private const int MostDaysInMonth = 31;

    private readonly List<RowTime> times = [];
    private readonly Dictionary<string, string> yearNames = [];
    private readonly TimestampReader timestamps = new();
    private bool hasHourZero;

    /// <summary>How many rows had a time that was unreadable, and has been reported.</summary>
    public int UnreadableRows { get; private set; }

    /// <summary>Reads the row that has this position among the table's rows.</summary>
    public void Read(Row row, int position)
    {
        if (ReadTime(row, position) is { } time)
            times.Add(time);
        else
            UnreadableRows++;
    }

    /// <summary>The times of the readable rows; null once it is reported that their dates are ambiguous.</summary>
    public List<RowTime>? Finish(InputPlace table, Findings findings)
    {
        if (timestamps.FirstUnsettled is { } unsettled)
        {
            InputPlace place = table with { Line = times[unsettled].Line, Column = TimeColumns.Timestamp.Name };
            findings.Reject(
                place,
                "no date shows whether the day or the month comes first. Write dates as 2020-12-31."
            );
            return null;
        }

        foreach ((int at, ClockTime moment) in timestamps.Corrections)
            Move(at, moment);

        // Periods count from 1. Hours of the day do too, unless any is 0.
        if (columns.Form == TimeForm.DateAndHour && !hasHourZero)
        {
            for (int at = 0; at < times.Count; at++)
                Move(at, times[at].Moment!.Value.AddHours(-1));
        }
        return times;
    }

    private void Move(int at, ClockTime moment) =>
        times[at] = times[at] with { Moment = moment, Minute = moment.Minute };

    private RowTime? ReadTime(Row row, int position)
    {
        string? year = null;
        if (columns.YearName is { } yearColumn)
        {
            year = ReadYearName(row, yearColumn);
            if (year is null)
                return null;
        }
        if (!row.Require(columns.Clock))
            return null;

        int line = row.Place.Line ?? 0;
        if (columns.Form == TimeForm.HourNumber)
        {
            if (row.WholeNumber(TimeColumns.Hour, least: 0) is not { } hour)
                return null;
            return new RowTime(position, line, year, Moment: null, hour * TimeSpan.MinutesPerHour);
        }

        ClockTime? read = columns.Form == TimeForm.Timestamp ? timestamps.Read(row, times.Count) : ReadDateAndHour(row);
        return read is { } moment ? new RowTime(position, line, year, moment, moment.Minute) : null;
    }

    /// <summary>Gives one string for each name, however many rows have it.</summary>
    private string? ReadYearName(Row row, Column column)
    {
        if (!row.Require(column) || row.Text(column) is not { } name)
            return null;
        return yearNames.TryAdd(name, name) ? name : yearNames[name];
    }

    /// <summary>Reads the hour as if it counted from 0. <see cref="Finish"/> moves it if it does not.</summary>
    private ClockTime? ReadDateAndHour(Row row)
    {
        int firstHour = columns.Clock == TimeColumns.Period ? 1 : 0;
        int? year = ReadPart(TimeColumns.Year, Timestamps.FirstYear, Timestamps.LastYear);
        int? month = ReadPart(TimeColumns.Month, 1, Calendar.MonthsPerYear);
        int? day = ReadPart(TimeColumns.Day, 1, MostDaysInMonth);
        int? hour = ReadPart(columns.Clock, firstHour, Calendar.HoursPerDay);
        if (year is null || month is null || day is null || hour is null)
            return null;

        hasHourZero |= hour == 0;
        if (Timestamps.Date(year.Value, month.Value, day.Value) is not { } date)
        {
            row.Reject(TimeColumns.Day, $"month {month} of {year} has no day {day}.");
            return null;
        }
        return new ClockTime(date.AddHours(hour.Value), Offset: null);

        int? ReadPart(Column column, int least, int most) =>
            row.Require(column) ? row.WholeNumber(column, least, most) : null;
    }
}
