using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Chooses the columns that give a table's times, from its headings and its first rows.</summary>
internal sealed class TimeColumnFinder(Table table, TableSchema schema, IReadOnlyList<Row> firstRows, Findings findings)
{
    private static readonly Column[] MayHoldTimes =
    [
        TimeColumns.Timestamp,
        TimeColumns.Period,
        TimeColumns.Hour,
        TimeColumns.HourEnding,
        TimeColumns.Date,
        TimeColumns.Day,
    ];

    private ColumnMap? Map => table.Body?.Columns;

    /// <summary>Null once it is reported that the table gives its times in none of the forms.</summary>
    public TimeColumns? Find()
    {
        TimeCandidate[] candidates =
        [
            .. KnownCandidates().Concat(OtherCandidates()).OrderBy(candidate => candidate.Rank),
        ];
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

        IEnumerable<Column> passedOver = TimeColumns.Others.Prepend(TimeColumns.Hour).Where(Has).Except(read);
        if (string.Join(", ", passedOver.Select(column => column.Name)) is { Length: > 0 } names)
            findings.WarnOfUnread(table.Place, $"the time is read from {chosen.Clock.Name}, and not from {names}.");
        return chosen;
    }

    private TimeColumns? Choose(TimeCandidate[] candidates)
    {
        TimeCandidate? hour = Array.Find(candidates, candidate =>
            candidate.HoldsHours && candidate.Column != TimeColumns.Day
        );
        TimeCandidate? date = Array.Find(candidates, candidate => candidate.HoldsDates);
        TimeCandidate? stamp = Array.Find(candidates, IsDeclaredTimestamp);
        if (stamp is not null && !(stamp.HoldsTimesOfDay && date is not null))
            return Columns(TimeForm.Timestamp, stamp, candidates);

        bool hasDateParts = Has(TimeColumns.Month) && Has(TimeColumns.Day);
        if (hour is { CountsPastDay: true })
            return ByNumber(hour, candidates);
        if (hour is not null && hasDateParts && (Has(TimeColumns.Year) || date is null))
            return Columns(TimeForm.PartsAndHour, hour, candidates) with { HasYear = Has(TimeColumns.Year) };

        bool isMappedApart = hour is not null && IsMapped(hour.Column) && date is not null && IsMapped(date.Column);
        if (!isMappedApart && Array.Find(candidates, candidate => candidate.HoldsDatesAndTimes) is { } moment)
            return Columns(TimeForm.Timestamp, moment, candidates);
        if (date is not null && hour is not null)
            return Columns(TimeForm.DateAndHour, hour, candidates) with
            {
                DateColumn = date.Column,
                Zone = hour.Heading.Zone ?? date.Heading.Zone,
            };
        if (date is not null)
            return Columns(TimeForm.Timestamp, date, candidates);

        bool isPlainCount = hour is { HoldsTimesOfDay: false, Heading.IsPeriod: false };
        return isPlainCount && !Has(TimeColumns.Month) && !Has(TimeColumns.Day) ? ByNumber(hour!, candidates) : null;
    }

    private bool IsDeclaredTimestamp(TimeCandidate candidate)
    {
        if (candidate.Column == TimeColumns.HourEnding)
            return IsMapped(candidate.Column) && candidate.HoldsDates;

        bool givesWay = !IsMapped(candidate.Column) && MayHoldTimes.Any(IsMapped);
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
        bool minutesDiffer = Has(TimeColumns.Minute) && CellsOf(TimeColumns.Minute).Distinct().Count() > 1;
        IEnumerable<string?> zones = candidates.Select(candidate => candidate.Heading.Zone);
        return new TimeColumns(form, clock.Column)
        {
            YearName = Has(TimeColumns.WeatherYear) ? TimeColumns.WeatherYear : null,
            HasMinute = hasHourOfDay && minutesDiffer && !clock.Heading.IsPeriod,
            CountsPeriods = hasHourOfDay && clock.Heading.IsPeriod,
            MarksEnd = clock.Heading.MarksEnd || clock.Column == TimeColumns.HourEnding,
            Zone = clock.Heading.Zone,
            LocalZone = zones.FirstOrDefault(zone => zone is not (null or TimeHeading.Utc)),
        };
    }

    private IEnumerable<TimeCandidate> KnownCandidates()
    {
        foreach (Column column in MayHoldTimes.Where(Has).OrderBy(column => !IsMapped(column)))
        {
            Slot? slot = Map?.SlotOf(column);
            TimeHeading byName = TimeHeading.Parse(Heading.Parse(column.Name))!;
            TimeHeading stated = (slot is null ? null : TimeHeading.Parse(slot.Heading)) ?? byName;
            TimeHeading heading = byName with
            {
                Zone = stated.Zone,
                MarksEnd = stated.MarksEnd,
                IsLocal = stated.IsLocal,
            };
            yield return new TimeCandidate(column, slot, heading, CellsOf(column))
            {
                IsDeclared = slot is not { KeepsHeading: true } || IsMapped(column),
            };
        }
    }

    private IEnumerable<TimeCandidate> OtherCandidates()
    {
        foreach (Slot slot in Map?.Unread ?? [])
        {
            TimeHeading? heading = TimeHeading.IsIndex(slot.Heading)
                ? TimeHeading.Plain
                : TimeHeading.Parse(slot.Heading);
            if (heading is null)
                continue;

            string name = slot.Heading.Text.Length > 0 ? slot.Heading.Text : $"{slot.Position + 1}";
            yield return new TimeCandidate(
                new Column(name, ColumnUse.Optional, IsText: true),
                slot,
                heading,
                CellsOf(slot)
            );
        }
    }

    private void RejectMissing()
    {
        string cause =
            "the time of each row is missing. "
            + "Give a column hour, or timestamp, or date and hour, or the four columns year, month, day and period.";
        if (Map?.Unread.ToList() is [Slot first, ..] unread)
        {
            Slot? dated = unread.Find(slot => CellsOf(slot) is [string cell, ..] && MomentText.Parse(cell) is not null);
            bool counts = CellsOf(first) is ["0" or "1", ..];
            TableMapping proposal = table.Mapping.With(
                dated is null && counts ? TimeColumns.Hour.Name : TimeColumns.Timestamp.Name,
                (dated ?? (counts ? first : null))?.Heading.Text ?? TableMapping.Placeholder
            );
            cause += $" Columns that are not read: {ColumnMap.List(unread)}. {proposal.Advice(schema)}";
        }
        findings.Reject(table.Place, cause);
    }

    private bool Has(Column column) => table.Columns.Contains(column);

    private bool IsMapped(Column column) =>
        table.Mapping.Columns.Any(mapped => Spelling.Fold(mapped.Column) == column.FoldedName);

    private string[] CellsOf(Column column)
    {
        ColumnReader reader = new(table, column);
        return [.. firstRows.Select(row => reader.Text(row).ToString()).Where(cell => cell.Length > 0)];
    }

    private string[] CellsOf(Slot slot) =>
        [.. firstRows.Select(row => row.Line!.TextAt(slot.Position)).Where(cell => cell.Length > 0)];
}
