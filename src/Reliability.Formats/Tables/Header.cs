using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>A sheet's header: the line of headings, and any row of units beside it.</summary>
/// <param name="Line">The line of headings.</param>
/// <param name="ColumnsNamed">How many of the table's columns it names.</param>
/// <param name="OwnNames">How many of those it calls by their own names.</param>
internal sealed record Header(SheetLine Line, int ColumnsNamed, int OwnNames)
{
    /// <summary>The header must be among this many lines at the top of a sheet.</summary>
    public const int LinesSearched = 50;

    /// <summary>
    /// Sets headers against each other: by the columns that they name and how, and then by all their headings.
    /// </summary>
    public (int Named, bool IsNoComment, int OwnNames, int Words) Merit =>
        (ColumnsNamed, !Line.LooksLikeComment, OwnNames, WordsIn(Line));

    /// <summary>
    /// The first of the opening lines that names the most columns. If none names any, it is the widest line that is
    /// all words; null if there is no such line either.
    /// </summary>
    public static Header? Find(IEnumerable<SheetLine> lines, HeadingIndex index)
    {
        IEnumerable<Header> candidates = lines
            .Take(LinesSearched)
            .Select(line => new Header(line, index.CountNamed(line), index.CountOwnNames(line)));
        return candidates.Where(header => header.IsPossible).MaxBy(header => header.Merit);
    }

    /// <summary>
    /// Whether a line next to the header holds units and no data. Its cells may also be empty, a dash, a remark, or
    /// the heading again, as they are where a heading is merged over both lines.
    /// </summary>
    public bool HasUnitsIn(SheetLine line, HeadingIndex index)
    {
        int[] filled = [.. Enumerable.Range(0, line.Width).Where(position => StatesSomething(line, position))];
        if (line.Fault is not null || filled.Any(position => LooksLikeValue(line.TextAt(position))))
            return false;

        // An id such as H or D is no evidence, though it spells a unit.
        return filled.Length == 0 || filled.Any(position => IsUnitOfNumbers(line.TextAt(position), position));

        bool IsUnitOfNumbers(string cell, int position)
        {
            bool holdsText = index.Matches(Heading.Parse(Line.TextAt(position))).Any(match => match.Column.IsText);
            return !holdsText && Units.Find(cell) is not null;
        }
    }

    /// <summary>The sheet's columns, each with what the rows of units say of it.</summary>
    public Slot[] Slots(IReadOnlyList<SheetLine> unitRows)
    {
        Slot[] slots = new Slot[Line.Width];
        for (int position = 0; position < slots.Length; position++)
        {
            Heading heading = Heading.Parse(Line.TextAt(position));
            foreach (SheetLine units in unitRows.Where(line => StatesSomething(line, position)))
                heading = heading.WithUnit(units.TextAt(position).Trim('(', ')', '[', ']'));
            slots[position] = new Slot(position, heading);
        }
        return slots;
    }

    private bool IsPossible => ColumnsNamed > 0 || (WordsIn(Line) > 1 && !Line.Cells.Any(NumberText.IsNumber));

    private static int WordsIn(SheetLine line) => line.Cells.Count(cell => cell.Any(char.IsLetter));

    private static bool LooksLikeValue(string cell) =>
        cell is [>= '0' and <= '9' or '-' or '.', ..] && Units.Find(cell) is null;

    private bool StatesSomething(SheetLine line, int position)
    {
        string cell = line.TextAt(position);
        bool isFiller = cell.AsSpan().Trim("-\u2013\u2014()[]: ").IsEmpty;
        return !isFiller && cell != Line.TextAt(position);
    }
}
