using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Finds the columns of a table that a heading may stand for.</summary>
internal sealed class HeadingIndex
{
    private const int LongestHeading = 300;

    private readonly TableSchema schema;
    private readonly Dictionary<string, Column> byName = [];
    private readonly ILookup<string, KnownHeading> byStem;
    private readonly HashSet<string> mapped;

    public HeadingIndex(TableSchema schema, TableMapping mapping)
    {
        this.schema = schema;
        foreach (Column column in schema.Columns)
        {
            byName.TryAdd(column.FoldedName, column);
            if (column.Alias is not null)
                byName.TryAdd(column.Alias, column);
        }
        byStem = schema.Columns.SelectMany(KnownHeadings).ToLookup(known => Spelling.Fold(known.Heading.Stem));
        mapped = [.. mapping.Headings.Select(Spelling.Fold)];
    }

    /// <summary>How many different columns the cells of a line name, which tells a header from other lines.</summary>
    public int CountNamed(SheetLine line) => line.Cells.Select(NameOf).OfType<string>().Distinct().Count();

    public int CountOwnNames(SheetLine line) =>
        line.Cells.Count(cell =>
            cell.Length is > 0 and <= LongestHeading
            && char.IsLetter(cell[0])
            && byName.ContainsKey(Spelling.Fold(cell))
        );

    /// <summary>Case, spacing and punctuation do not count, but a unit does.</summary>
    public IEnumerable<HeadingMatch> Matches(Heading heading)
    {
        if (ByName(heading) is { } named)
        {
            bool isDescriptive = named.Use == ColumnUse.Descriptive;
            yield return new HeadingMatch(named, isDescriptive ? HeadingMatch.Descriptive : HeadingMatch.ByName);
        }
        else if (schema.UserColumn?.Invoke(heading.Text) is { } own)
        {
            yield return new HeadingMatch(own, HeadingMatch.ByName);
        }

        foreach (KnownHeading known in byStem[Spelling.Fold(heading.Stem)].Where(known => known.Fits(heading)))
            yield return new HeadingMatch(known.Column, known.Rank);
    }

    private static IEnumerable<KnownHeading> KnownHeadings(Column column)
    {
        IEnumerable<Heading> headings = column.Use == ColumnUse.Descriptive ? [] : column.Headings;
        return headings.Select((heading, at) => new KnownHeading(column, heading, HeadingMatch.ByName + 1 + at));
    }

    private Column? ByName(Heading heading)
    {
        if (byName.TryGetValue(Spelling.Fold(heading.Text), out Column? column))
            return column;

        // The name may also have a unit behind it, as in "FOR (pu)".
        bool isNamed = byName.TryGetValue(Spelling.Fold(heading.Stem), out column);
        return isNamed && heading.Unit is not null && column!.Unit is not null ? column : null;
    }

    private string? NameOf(string cell)
    {
        if (cell.Length is 0 or > LongestHeading)
            return null;
        if (mapped.Count > 0 && mapped.Contains(Spelling.Fold(cell)))
            return cell;
        if (!cell.Any(char.IsLetter))
            return null;

        Heading heading = Heading.Parse(cell);
        string? name = Matches(heading).Select(match => match.Column.Name).FirstOrDefault();
        return name ?? (schema.MayAdopt?.Invoke(heading) == true ? cell : null);
    }

    private sealed record KnownHeading(Column Column, Heading Heading, int Rank)
    {
        /// <summary>Whether a heading with the same stem has a unit that fits, or needs none.</summary>
        public bool Fits(Heading given)
        {
            if (given.Unit is { } stated)
                return (Heading.Unit ?? Column.Unit)?.Dimension == stated.Dimension;

            // A note may be a unit that is not known, which only a column with no unit can ignore.
            return Heading.Unit is null && (given.Note is null || Column.Unit is null);
        }
    }
}
