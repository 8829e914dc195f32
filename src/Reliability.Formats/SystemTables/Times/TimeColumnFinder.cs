using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Chooses the columns that give a table's times, from its headings and its first rows.</summary>
internal sealed class TimeColumnFinder(Table table, TableSchema schema, IReadOnlyList<Row> firstRows, Findings findings)
{
    private readonly TimeSample sample = new(table, firstRows);

    private ColumnMap? Map => table.Body?.Columns;

    /// <summary>Null once it is reported that the table gives its times in none of the forms.</summary>
    public TimeColumns? Find()
    {
        TimeCandidate[] candidates = sample.Candidates();
        if (Choose(candidates) is null && sample.OnlyColumnOfMoments() is { } unnamed)
        {
            findings.Warn(
                table.Place,
                $"the column {unnamed.Slot!.Quoted} is read as the time at which each row begins."
            );
            candidates = [unnamed];
        }
        if (Choose(candidates) is not { } chosen)
        {
            RejectMissing();
            return null;
        }

        HashSet<Column> read = [.. chosen.Read];
        foreach (TimeCandidate candidate in candidates.Where(candidate => candidate.Slot is not null))
        {
            if (read.Contains(candidate.Column) && !Has(candidate.Column))
                Map!.Assign(candidate.Column, candidate.Slot! with { KeepsHeading = true });
        }

        Column[] passedOver = [.. TimeColumns.Others.Prepend(TimeColumns.Hour).Where(Has).Except(read)];
        string names = string.Join(", ", passedOver.Select(column => column.Name));
        if (passedOver.Length > 0)
            findings.WarnOfUnread(table.Place, $"the time is read from {chosen.Clock.Name}, and not from {names}.");
        return chosen;
    }

    private TimeColumns? Choose(TimeCandidate[] candidates)
    {
        TimeCandidate? date = Array.Find(candidates, candidate => candidate.HoldsDates);
        TimeCandidate? hour = ChooseHour(candidates, hasDate: date is not null);
        TimeCandidate? stamp = Array.Find(candidates, IsDeclaredTimestamp);
        if (stamp is not null && IsWhole(stamp, date, hour))
            return Columns(TimeForm.Timestamp, stamp, candidates);
        if (hour is not null && IsHourOfYear(hour, date))
            return ByNumber(hour, candidates);

        bool hasDateParts = Has(TimeColumns.Month) && Has(TimeColumns.Day);
        if (hour is not null && hasDateParts && (Has(TimeColumns.Year) || date is null))
            return Columns(TimeForm.PartsAndHour, hour, candidates) with { HasYear = Has(TimeColumns.Year) };

        bool isMappedApart =
            hour is not null && sample.IsMapped(hour.Column) && date is not null && sample.IsMapped(date.Column);
        if (!isMappedApart && Array.Find(candidates, candidate => candidate.HoldsDatesAndTimes) is { } moment)
            return Columns(TimeForm.Timestamp, moment, candidates);
        if (date is not null)
            return hour is null ? Columns(TimeForm.Timestamp, date, candidates) : ByDateAndHour(date, hour, candidates);

        bool isPlainCount = hour is { HoldsTimesOfDay: false, Heading.IsPeriod: false };
        return isPlainCount && !Has(TimeColumns.Month) && !Has(TimeColumns.Day) ? ByNumber(hour!, candidates) : null;
    }

    private static TimeCandidate? ChooseHour(TimeCandidate[] candidates, bool hasDate)
    {
        TimeCandidate[] others = Array.FindAll(candidates, candidate => candidate.Column != TimeColumns.Day);
        return Array.Find(others, candidate => candidate.HoldsHours)
            ?? Array.Find(others, candidate => hasDate && candidate.MayCountHoursOfDay);
    }

    /// <summary>A column that is headed as a timestamp may hold only one half of it, beside the other.</summary>
    private static bool IsWhole(TimeCandidate stamp, TimeCandidate? date, TimeCandidate? hour)
    {
        bool lacksDate = stamp.HoldsTimesOfDay && date is not null;
        bool lacksHour = stamp.RepeatsDates && hour is not null;
        return !lacksDate && !lacksHour;
    }

    /// <summary>Hours that only count the rows need no date, and pass over any but that of one certain day.</summary>
    private bool IsHourOfYear(TimeCandidate hour, TimeCandidate? date)
    {
        bool isDateOfNoUse =
            date is { HoldsOneCertainDay: false } && table.Mapping.DateOrder is null && !sample.IsMapped(date.Column);
        bool onlyCountsRows = hour.Column == TimeColumns.Hour && hour.CountsRows;
        return hour.CountsPastDay || (isDateOfNoUse && onlyCountsRows);
    }

    private TimeColumns ByDateAndHour(TimeCandidate date, TimeCandidate hour, TimeCandidate[] candidates) =>
        Columns(TimeForm.DateAndHour, hour, candidates) with
        {
            DateColumn = date.Column,
            Zone = hour.Zone ?? date.Zone,
        };

    private bool IsDeclaredTimestamp(TimeCandidate candidate)
    {
        if (candidate.Column == TimeColumns.HourEnding)
            return sample.IsMapped(candidate.Column) && candidate.HoldsDates;

        bool givesWay = !sample.IsMapped(candidate.Column) && sample.HasMappedTimes;
        return candidate.Column == TimeColumns.Timestamp && candidate.IsDeclared && !givesWay;
    }

    /// <summary>With no month and no day, a column year can name the weather year.</summary>
    private TimeColumns ByNumber(TimeCandidate hour, TimeCandidate[] candidates)
    {
        TimeColumns columns = Columns(TimeForm.HourNumber, hour, candidates);
        return columns with { YearName = columns.YearName ?? (Has(TimeColumns.Year) ? TimeColumns.Year : null) };
    }

    private TimeColumns Columns(TimeForm form, TimeCandidate clock, TimeCandidate[] candidates)
    {
        // A minute that never changes, such as 30, only says where in the hour a value was taken.
        bool hasHourOfDay = form is TimeForm.DateAndHour or TimeForm.PartsAndHour && !clock.HoldsTimesOfDay;
        bool minutesDiffer = Has(TimeColumns.Minute) && sample.CellsOf(TimeColumns.Minute).Distinct().Count() > 1;
        IEnumerable<string?> zones = candidates.Select(candidate => candidate.Zone);
        return new TimeColumns(form, clock.Column)
        {
            YearName = Has(TimeColumns.WeatherYear) ? TimeColumns.WeatherYear : null,
            HasMinute = hasHourOfDay && minutesDiffer && !clock.Heading.IsPeriod,
            CountsPeriods = hasHourOfDay && clock.Heading.IsPeriod,
            MarksEnd = clock.Heading.MarksEnd || clock.Column == TimeColumns.HourEnding,
            Notation = clock.Notation,
            ZoneSuffix = clock.ZoneSuffix,
            Zone = clock.Zone,
            LocalZone = zones.FirstOrDefault(zone => zone is not (null or TimeHeading.Utc)),
        };
    }

    private void RejectMissing()
    {
        string cause =
            "the time of each row is missing. "
            + "Give a column hour, or timestamp, or date and hour, or the four columns year, month, day and period.";
        List<Slot> unread = [.. Map?.Unread ?? []];
        if (unread.Count > 0)
            cause += $" Columns that are not read: {ColumnMap.List(unread)}. {Propose(unread).Advice(schema)}";
        findings.Reject(table.Place, cause);
    }

    private TableMapping Propose(List<Slot> unread)
    {
        Slot? dated = unread.Find(slot =>
            sample.CellsOf(slot) is [string cell, ..] && MomentText.Parse(cell) is not null
        );
        if (dated is null && sample.CellsOf(unread[0]) is ["0" or "1", ..])
            return table.Mapping.With(TimeColumns.Hour.Name, unread[0].Heading.Text);
        return table.Mapping.With(TimeColumns.Timestamp.Name, dated?.Heading.Text ?? TableMapping.Placeholder);
    }

    private bool Has(Column column) => table.Columns.Contains(column);
}
