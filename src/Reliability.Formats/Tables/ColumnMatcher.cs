using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// Matches a sheet's headings to a table's columns: as the study file maps them, then by name, and then by the field's
/// other headings. It accounts for whatever is left over on either side.
/// </summary>
internal sealed class ColumnMatcher(ColumnMap map, TableSchema schema, TableMapping mapping, Findings findings)
{
    private readonly Dictionary<string, int> rankByColumn = [];
    private readonly HashSet<string> rolesGivenByName = [];
    private readonly List<string> assumedUnits = [];
    private readonly List<string> passedOver = [];

    /// <summary>The lines below the header.</summary>
    public required IEnumerable<SheetLine> Body { get; init; }

    public void Match(HeadingIndex index)
    {
        foreach (MappedColumn mapped in mapping.Columns)
            AssignAsMapped(mapped, index);

        List<Candidate> candidates = [.. map.Unread.SelectMany(slot => CandidatesOf(slot, index))];
        HashSet<string> roles = [.. rolesGivenByName, .. candidates.Select(candidate => candidate.Match.Column.Role)];
        foreach ((Slot slot, HeadingMatch match) in candidates.OrderBy(candidate => candidate.Match.Rank))
        {
            if (WhyNoGuess(slot, match, roles) is { } reason)
                passedOver.Add($"{slot.Quoted} would be {match.Column.Name}, but {reason}, so it is not read.");
            else
                Offer(slot, match);
        }

        if (assumedUnits.Count > 0)
            findings.Warn(map.Place, $"headings with no unit are read as {string.Join(", ", assumedUnits)}.");
        foreach (string cause in passedOver)
            findings.WarnOfUnread(map.Place, cause);
        ReportLeftovers();
    }

    private static IEnumerable<Candidate> CandidatesOf(Slot slot, HeadingIndex index) =>
        index.Matches(slot.Heading).Select(match => new Candidate(slot, match));

    /// <summary>An optional column under another heading is only a guess, which must not spoil a sound table.</summary>
    private string? WhyNoGuess(Slot slot, HeadingMatch match, HashSet<string> roles)
    {
        Column column = match.Column;
        bool isGuess = match.Rank != HeadingMatch.ByName && column is { Use: ColumnUse.Optional, IsText: false };
        if (!isGuess || map.IsRead(slot) || rolesGivenByName.Contains(column.Role) || schema.MayAdopt is not null)
            return null;
        if (column.NeededRole is { } needed)
            return roles.Contains(needed) ? null : $"no column says {needed}";

        IEnumerable<SheetLine> filled = Body.Where(line => !line.LooksLikeComment && !line.IsEmptyAt(slot.Position));
        SheetLine? odd = filled
            .Take(InputLimits.MostRows)
            .FirstOrDefault(line => !IsNumber(line.TextAt(slot.Position)));
        return odd is null ? null : $"it has {Spelling.Quote(odd.TextAt(slot.Position))} on line {odd.Number}";

        bool IsNumber(string text) =>
            NumberText.IsNumber(text) || CellNumber.Read(new Cell(text, default), column, out _) is not null;
    }

    private void AssignAsMapped(MappedColumn mapped, HeadingIndex index)
    {
        Heading target = Heading.Parse(mapped.Column);
        if (index.Matches(target).Select(match => match.Column).FirstOrDefault() is not { } column)
        {
            string hint = schema.UserColumn is null
                ? Spelling.Suggest(mapped.Column, [.. schema.Columns.Select(known => known.Name)])
                : "The name of a series ends with its unit: _pu, _mw or, for wind speed, _ms.";
            findings.Reject(mapped.Place, $"the {schema.Name} table has no such column. {hint}");
            return;
        }

        // In a table with a row for each series, the mapping names a series and not a heading.
        if (mapping.SeriesIn is not null && schema.UserColumn?.Invoke(mapped.Column) is not null)
            return;

        rankByColumn[column.Name] = HeadingMatch.ByName - 1;
        rolesGivenByName.Add(column.Role);
        if (map.Find(mapped.Heading) is not { } slot)
        {
            string quoted = Spelling.Quote(mapped.Heading);
            findings.Reject(
                mapped.Place,
                $"{map.Place.File} has no column {quoted}, only {ColumnMap.List(map.Slots)}."
            );
            return;
        }

        // The user has said what the column is, so a note in its heading is no error. It may be a unit all the same.
        Heading heading = slot.Heading with { Unit = slot.Heading.Unit ?? target.Unit };
        if (column.Unit is not null && heading.Note is { } note)
        {
            string symbol = (heading.Unit ?? column.Unit).Symbol;
            findings.Warn(
                map.Place,
                $"{slot.Quoted} is read in {symbol}, since {Spelling.Quote(note)} is no known unit."
            );
            heading = heading with { Note = null };
        }
        Assign(column, slot with { Heading = heading, KeepsHeading = true });
    }

    private void Offer(Slot slot, HeadingMatch match)
    {
        Column column = match.Column;
        bool isByName = match.Rank is HeadingMatch.ByName or HeadingMatch.Descriptive;
        if (map.IsRead(slot) || (!isByName && rolesGivenByName.Contains(column.Role)))
            return;

        if (rankByColumn.TryGetValue(column.Name, out int rank))
        {
            if (rank == match.Rank && (rank == HeadingMatch.ByName || column.Use == ColumnUse.Required))
            {
                findings.Reject(map.Place with { Column = column.Name }, "the header has this column twice.");
                map.Assign(column with { Use = ColumnUse.Descriptive }, slot);
            }
            return;
        }

        rankByColumn[column.Name] = match.Rank;
        if (isByName)
            rolesGivenByName.Add(column.Role);
        else if (slot.Heading.Unit is null && column.Unit is { Dimension: not Dimension.Share })
            assumedUnits.Add($"{column.Name} ({slot.Quoted})");

        // In "hours (per day)", the brackets hold a part of the name.
        bool noteIsOfName = isByName && column.Unit is not null && slot.Heading.HasNoteInBrackets;
        Heading heading = noteIsOfName ? slot.Heading with { Note = null } : slot.Heading;
        Assign(column, slot with { Heading = heading, KeepsHeading = !isByName });
    }

    private void Assign(Column column, Slot slot)
    {
        bool holdsNumbers = !column.IsText && column.Use != ColumnUse.Descriptive;
        if (holdsNumbers && UnitFault(column, slot.Heading) is { } fault)
        {
            // With the unit gone, the fault is not found again in every row.
            findings.Reject(map.Place with { Column = slot.Heading.Text }, fault);
            slot = slot with { Heading = slot.Heading with { Unit = null } };
        }
        map.Assign(column, slot);
    }

    private static string? UnitFault(Column column, Heading heading)
    {
        if (heading is { Unit: { } first, RivalUnit: { } second })
            return $"it is said to be both in {second.Symbol} and in {first.Symbol}. State one unit.";
        if (column.Unit is null)
            return heading.Unit == Units.Percent ? $"{column.Name} cannot be in %." : null;
        if (heading.Unit is { } stated && column.UnitFor(stated) is null)
            return $"it is in {stated.Symbol}, but {column.Name} is in {column.Unit.Symbol}.";
        if (heading.Note is { } note)
            return $"{Spelling.Quote(note)} is not a unit that can be converted to {column.Unit.Symbol}.";
        return null;
    }

    private void ReportLeftovers()
    {
        Column[] absent = [.. schema.Columns.Where(column => !rankByColumn.ContainsKey(column.Name))];
        Column[] missing = Array.FindAll(absent, column => column.Use == ColumnUse.Required);
        if (missing.Length > 0)
            RejectMissing(missing);
        else if (schema.MayAdopt is null && !schema.ExpectsOtherColumns)
            map.WarnOfUnread(absent.Where(column => column.Use == ColumnUse.Optional), findings);
    }

    private void RejectMissing(Column[] missing)
    {
        string names = string.Join(", ", missing.Select(column => column.Name));
        string cause = missing.Length == 1 ? $"the column {names} is missing." : $"the columns {names} are missing.";
        List<Slot> unread = [.. map.Unread];
        if (unread.Count == 0)
        {
            findings.Reject(map.Place, cause);
            return;
        }

        if (missing is [Column only] && ColumnMap.MostLike(only, unread) is { } similar)
            cause += $" Is {similar.Quoted} meant to be it?";
        if (!schema.ExpectsOtherColumns)
        {
            TableMapping proposal = missing.Aggregate(mapping, (sofar, column) => Propose(sofar, column, unread));
            cause += $" Columns that are not read: {ColumnMap.List(unread)}. {proposal.Advice(schema)}";
        }
        findings.Reject(map.Place, cause);
    }

    private static TableMapping Propose(TableMapping mapping, Column missing, List<Slot> unread)
    {
        Slot? likely = ColumnMap.MostLike(missing, unread) ?? (unread is [Slot only] ? only : null);
        return mapping.With(missing.Name, likely?.Heading.Text ?? TableMapping.Placeholder);
    }

    private sealed record Candidate(Slot Slot, HeadingMatch Match);
}
