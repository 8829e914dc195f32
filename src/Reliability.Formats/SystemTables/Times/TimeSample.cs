using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>The first rows of a table, which show the columns that may give its times.</summary>
internal sealed class TimeSample(Table table, IReadOnlyList<Row> firstRows)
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

    public bool HasMappedTimes => MayHoldTimes.Any(IsMapped);

    private ColumnMap? Map => table.Body?.Columns;

    /// <summary>The columns whose headings speak of time, best first.</summary>
    public TimeCandidate[] Candidates() =>
        [.. KnownCandidates().Concat(OtherCandidates()).OrderBy(candidate => candidate.Rank)];

    public bool IsMapped(Column column) =>
        table.Mapping.Columns.Any(mapped => Spelling.Fold(mapped.Column) == column.FoldedName);

    public string[] CellsOf(Column column)
    {
        ColumnReader reader = new(table, column);
        return [.. firstRows.Select(row => reader.Text(row).ToString()).Where(cell => cell.Length > 0)];
    }

    public string[] CellsOf(Slot slot) =>
        [.. firstRows.Select(row => row.Line!.TextAt(slot.Position)).Where(cell => cell.Length > 0)];

    private IEnumerable<TimeCandidate> KnownCandidates()
    {
        foreach (Column column in MayHoldTimes.Where(table.Columns.Contains).OrderBy(column => !IsMapped(column)))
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
            if (heading is not null)
                yield return CandidateAt(slot, heading);
        }
    }

    /// <summary>The one unread column that holds dates with times, whatever its heading; else null.</summary>
    public TimeCandidate? OnlyColumnOfMoments()
    {
        IEnumerable<TimeCandidate> unread = (Map?.Unread ?? []).Select(slot => CandidateAt(slot, TimeHeading.Plain));

        // Any series of large numbers could pass for serial numbers.
        TimeCandidate[] dated =
        [
            .. unread.Where(candidate => candidate.Written.Any(cell => cell.Contains(':')) && candidate.HoldsDates),
        ];
        return dated.Length == 1 ? dated[0] : null;
    }

    private TimeCandidate CandidateAt(Slot slot, TimeHeading heading)
    {
        string name = slot.Heading.Text.Length > 0 ? slot.Heading.Text : $"{slot.Position + 1}";
        return new TimeCandidate(new Column(name, ColumnUse.Optional, IsText: true), slot, heading, CellsOf(slot));
    }
}
