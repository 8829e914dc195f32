using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Reads the time of each row of a table, and then settles what only the whole table shows.</summary>
internal sealed class TimeReader
{
    private readonly Table table;
    private readonly TimeColumns columns;
    private readonly TimeSettings settings;
    private readonly DateList dates;
    private readonly WrittenTimes written;
    private readonly ColumnReader clock;
    private readonly ColumnReader? yearName;
    private readonly OrderedDictionary<string, int> yearNumbers = [];

    // Until the dates are settled, a dated row has only its minute of the day, and the number of its date beside it.
    private readonly List<RowTime> times;
    private readonly List<int> dateNumbers = [];

    private string? lastYearText;
    private int lastYear;
    private int unreadableRows;

    public TimeReader(Table table, TimeColumns columns, TimeSettings settings, int expectedRows)
    {
        this.table = table;
        this.columns = columns;
        this.settings = settings;
        dates = new DateList(settings.DateOrder);
        written = new WrittenTimes(table, columns, dates);
        clock = new ColumnReader(table, columns.Clock);
        yearName = columns.YearName is null ? null : new ColumnReader(table, columns.YearName);
        times = new List<RowTime>(expectedRows);
        Zone = IsDated ? settings.WrittenZone(columns) : null;
    }

    /// <summary>The zone of times that have no offset; null if there is none.</summary>
    public string? Zone { get; }

    /// <summary>Where messages about the order of hours point.</summary>
    public InputPlace ClockPlace => new(table.Place.File, Column: clock.Label);

    private bool HasNoYear => dates.HaveNoYear || columns is { Form: TimeForm.PartsAndHour, HasYear: false };

    private bool IsDated => columns.Form != TimeForm.HourNumber;

    /// <summary>
    /// The name of a weather year. Pandas writes 2020.0 for 2020 once its column holds any fraction or gap.
    /// </summary>
    public static string YearName(string text) =>
        text is [.. string whole, '.', '0'] && whole.All(char.IsAsciiDigit) && whole.Length > 0 ? whole : text;

    /// <summary>Reads the row that has this position among those that are read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Row row, int position)
    {
        int countBefore = times.Count;
        if (ReadYear(row) is { } year)
        {
            RowTime time = new(position, row.Place.Line ?? 0, year, OffsetMinutes: null, Minute: 0);
            if (IsDated)
                ReadDated(row, time);
            else if (clock.WholeNumber(row, least: 0, most: int.MaxValue) is { } hour)
                times.Add(time with { Minute = hour * TimeSpan.MinutesPerHour });
        }
        if (times.Count == countBefore)
            unreadableRows++;
    }

    /// <summary>The times of the readable rows; null once it is reported that they cannot be settled.</summary>
    /// <param name="schema">The table's kind, for a mapping that a message proposes.</param>
    /// <param name="blankRows">The rows with no values. One at an hour that the clocks skip is left out.</param>
    /// <param name="findings">Told of what is wrong.</param>
    public RowTimes? Finish(TableSchema schema, IReadOnlySet<int> blankRows, Findings findings)
    {
        List<RowTime>? rows = times;
        if (IsDated && times.Count > 0)
        {
            if (SettleDays(schema, findings) is not { } days)
                return null;
            DatedRows dated = new(times, dateNumbers, days, columns, written);
            rows = dated.Place(settings, blankRows, ClockPlace, findings);
        }
        if (rows is null)
            return null;

        string[] names = PutYearsInOrder(rows);
        RowTimes.Sort(rows);
        return new RowTimes(rows, names, IsDated) { UnreadableRows = unreadableRows, HasStandInYear = HasNoYear };
    }

    private void ReadDated(Row row, RowTime time)
    {
        if (written.Read(row) is not (int date, WrittenClock timeOfDay))
            return;

        bool differs = times.Count > 0 && times[0].OffsetMinutes.HasValue != timeOfDay.OffsetMinutes.HasValue;
        if (differs && Zone is null)
        {
            row.Reject(columns.Clock, "some times have an offset from UTC, and some have none.");
            return;
        }
        times.Add(time with { OffsetMinutes = timeOfDay.OffsetMinutes, Minute = timeOfDay.MinuteOfDay });
        dateNumbers.Add(date);
    }

    /// <summary>
    /// The number of the row's weather year, in the order in which they come; 0 if the table names none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? ReadYear(Row row)
    {
        if (yearName is null)
            return 0;
        if (lastYearText is not null && yearName.Text(row).SequenceEqual(lastYearText))
            return lastYear;
        if (!row.Require(yearName.Column) || row.Text(yearName.Column) is not { } text)
            return null;

        string name = YearName(text);
        lastYearText = text;
        yearNumbers.TryAdd(name, yearNumbers.Count);
        lastYear = yearNumbers[name];
        return lastYear;
    }

    private DateTime[]? SettleDays(TableSchema schema, Findings findings)
    {
        if (dates.Settle() is not { } days)
        {
            TableMapping proposal = table.Mapping with { DateOrder = dates.PossibleOrder };
            string advice = table.Body is null ? "" : $" {proposal.Advice(schema)}";
            InputPlace place = ClockPlace with { Line = times[0].Line };
            findings.Reject(
                place,
                $"no date shows whether the day or the month comes first. Write dates as 2020-12-31.{advice}"
            );
            return null;
        }

        // Dates with no year were read in a leap year, which they stay in only if they have its extra day.
        bool isCommonYear = HasNoYear && !days.Any(day => day is { Month: 2, Day: 29 });
        return isCommonYear ? Array.ConvertAll(days, day => day.AddYears(1)) : days;
    }

    /// <summary>Numbers the weather years by their names, so that the order of rows changes nothing.</summary>
    private string[] PutYearsInOrder(List<RowTime> rows)
    {
        string[] names = [.. yearNumbers.Keys.Order(StringComparer.Ordinal)];
        if (names.SequenceEqual(yearNumbers.Keys))
            return names;

        int[] newNumbers =
        [
            .. yearNumbers.Keys.Select(name => Array.BinarySearch(names, name, StringComparer.Ordinal)),
        ];
        foreach (ref RowTime row in CollectionsMarshal.AsSpan(rows))
            row = row with { Year = newNumbers[row.Year] };
        return names;
    }
}
