using System.Globalization;
using System.Runtime.CompilerServices;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Calendar = Reliability.Core.Model.Calendar;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Reads the date and the time of day of each row of a dated table, as they are written.</summary>
internal sealed class WrittenTimes(Table table, TimeColumns columns, DateList dates)
{
    private const int MostDaysInMonth = 31;
    private const int MinutesPerHour = (int)TimeSpan.MinutesPerHour;

    /// <summary>Steps of five minutes, on the day when clocks go back.</summary>
    private const int MostPeriodsInDay = 12 * TimeCandidate.MostHoursInDay;

    /// <summary>Times that drift may all differ, and are then not worth keeping.</summary>
    private const int MostClocksKept = 10_000;

    private readonly Dictionary<string, WrittenClock?> clockByText = [];
    private readonly ColumnReader clock = new(table, columns.Clock);
    private readonly ColumnReader date = new(table, columns.DateColumn ?? columns.Clock);
    private readonly ColumnReader year = new(table, TimeColumns.Year);
    private readonly ColumnReader month = new(table, TimeColumns.Month);
    private readonly ColumnReader day = new(table, TimeColumns.Day);
    private readonly ColumnReader minute = new(table, TimeColumns.Minute);

    /// <summary>
    /// Whether the hours or periods of a day are whole numbers, each of which is read as so many hours.
    /// </summary>
    public bool AreCounted { get; private set; }

    /// <summary>Whether they are intervals, of which the beginning is read whatever the heading says.</summary>
    public bool AreIntervals { get; private set; }

    public static ReadOnlySpan<char> WithoutSuffix(ReadOnlySpan<char> cell, string suffix) =>
        cell.EndsWith(suffix, StringComparison.Ordinal) ? cell[..^suffix.Length] : cell;

    /// <summary>The number of the row's date and its time of day; null once a problem is reported.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Date, WrittenClock Clock)? Read(Row row)
    {
        if (columns.Form == TimeForm.Timestamp)
            return ReadMoment(row);

        int? dateNumber = columns.Form == TimeForm.DateAndHour ? ReadMoment(row)?.Date : ReadDateParts(row);
        WrittenClock? timeOfDay = ReadTimeOfDay(row);
        return dateNumber is null || timeOfDay is null ? null : (dateNumber.Value, timeOfDay.Value);
    }

    private (int Date, WrittenClock Clock)? ReadMoment(Row row)
    {
        ReadOnlySpan<char> text = date.Text(row);
        if (text.IsEmpty && !row.Require(date.Column))
            return null;

        MomentText parts = MomentText.Split(columns.Form == TimeForm.Timestamp ? BeginningOf(text) : text);
        bool hasOtherOrder = false;
        if (ClockOf(parts.Clock) is { } timeOfDay && dates.NumberOf(parts.Date, out hasOtherOrder) is { } number)
            return (number, timeOfDay);

        string quoted = Spelling.Quote(text.ToString());
        string cause = hasOtherOrder
            ? $"{quoted} does not fit: some dates have the day first, and some the month. Write dates as 2020-12-31."
            : $"{quoted} is not a time such as 2020-12-31 23:00 or 2020-12-31T23:00+01:00.";
        row.Reject(date.Column, cause);
        return null;
    }

    private int? ReadDateParts(Row row)
    {
        int? yearNumber = columns.HasYear ? ReadYear(row) : WrittenDate.StandInYear;
        int? monthNumber = MonthByName(row) ?? month.WholeNumber(row, 1, Calendar.MonthsPerYear);
        int? dayNumber = day.WholeNumber(row, 1, MostDaysInMonth);
        if (yearNumber is null || monthNumber is null || dayNumber is null)
            return null;
        if (WrittenDate.Day(yearNumber.Value, monthNumber.Value, dayNumber.Value) is { } found)
            return dates.NumberOf(found);

        string ofYear = columns.HasYear ? $" of {yearNumber}" : "";
        row.Reject(TimeColumns.Day, $"month {monthNumber}{ofYear} has no day {dayNumber}.");
        return null;
    }

    private int? ReadYear(Row row)
    {
        if (year.Text(row) is [>= '0' and <= '9', >= '0' and <= '9'] digits)
            return WrittenDate.FullYear(int.Parse(digits, CultureInfo.InvariantCulture));
        return year.WholeNumber(row, WrittenDate.FirstYear, WrittenDate.LastYear);
    }

    private int? MonthByName(Row row)
    {
        ReadOnlySpan<char> text = month.Text(row);
        return text.Length > 0 && char.IsLetter(text[0]) ? WrittenDate.MonthNamed(text.ToString()) : null;
    }

    private WrittenClock? ReadTimeOfDay(Row row)
    {
        ReadOnlySpan<char> text = clock.Text(row);
        bool isNumber = columns.Notation is ClockNotation.Digits or ClockNotation.SharesOfDay;
        if (!isNumber && !WrittenClock.IsMeantBy(text))
            return ReadCount(row);

        WrittenClock? timeOfDay = isNumber
            ? ClockNotations.Read(text.ToString(), columns.Notation)
            : ClockOf(BeginningOf(text));
        if (timeOfDay is null)
            row.Reject(clock.Column, $"{Spelling.Quote(text.ToString())} is not a time of day such as 23:00.");
        return timeOfDay;
    }

    /// <summary>A cell of the clock without the name of its zone, and without the end of its interval.</summary>
    private ReadOnlySpan<char> BeginningOf(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> text = WithoutSuffix(cell, columns.ZoneSuffix);
        ReadOnlySpan<char> beginning = MomentText.BeginningOf(text);
        if (beginning.Length == text.Length && columns.Notation == ClockNotation.Intervals)
            beginning = ClockNotations.BeginningOf(text);
        AreIntervals |= beginning.Length < text.Length;
        return beginning.IsEmpty ? text : beginning;
    }

    private WrittenClock? ReadCount(Row row)
    {
        AreCounted = true;
        int? count = columns.CountsPeriods
            ? clock.WholeNumber(row, 1, MostPeriodsInDay)
            : HourLabel.Parse(clock.Text(row)) ?? clock.WholeNumber(row, 0, TimeCandidate.MostHoursInDay);
        int? minutes = columns.HasMinute ? minute.WholeNumber(row, 0, MinutesPerHour - 1) : 0;
        return count is null || minutes is null ? null : new WrittenClock(count.Value * MinutesPerHour + minutes.Value);
    }

    private WrittenClock? ClockOf(ReadOnlySpan<char> text)
    {
        if (clockByText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out WrittenClock? known))
            return known;

        WrittenClock? parsed = WrittenClock.Parse(text.ToString());
        if (clockByText.Count < MostClocksKept)
            clockByText[text.ToString()] = parsed;
        return parsed;
    }
}
