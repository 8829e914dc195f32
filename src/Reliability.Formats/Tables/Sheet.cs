using Reliability.Formats.Problems;

namespace Reliability.Formats.Tables;

/// <summary>Lines of cells, from a CSV file or a workbook.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Lines">Parsed anew on each pass, so that a long table is never held as strings.</param>
/// <param name="UsualDecimalMark">The mark to read with, unless the numbers show another.</param>
internal sealed record Sheet(string Name, IEnumerable<SheetLine> Lines, char? UsualDecimalMark)
{
    private const int LettersInAlphabet = 26;

    /// <summary>Whether the numbers cannot show another decimal mark, which saves a pass over them.</summary>
    public bool MarkIsCertain { get; init; }

    /// <summary>A workbook's cells have names such as B5, and cannot slip into a neighbouring column.</summary>
    public bool IsInWorkbook { get; init; }

    public InputPlace PlaceOf(SheetLine line) => new(Name, line.Number);

    public InputPlace PlaceOf(SheetLine line, int position, Column column)
    {
        string? cellName = IsInWorkbook ? $"cell {ColumnLetters(position)}{line.Number}" : null;
        return new InputPlace(Name, line.Number, column.Name, cellName);
    }

    /// <summary>
    /// The lines up to a failure of their parser, and then a line with no cells that has the cause as its fault.
    /// </summary>
    /// <param name="lines">The lines as they come from the parser.</param>
    /// <param name="explain">Gives the cause of a failure, or null to let the exception pass.</param>
    public static IEnumerable<SheetLine> UntilFailure(IEnumerable<SheetLine> lines, Func<Exception, string?> explain)
    {
        using IEnumerator<SheetLine> parser = lines.GetEnumerator();
        int lastNumber = 0;
        string? fault;
        while (TryMoveNext(parser, explain, out fault))
        {
            lastNumber = parser.Current.Number;
            yield return parser.Current;
        }
        if (fault is not null)
            yield return new SheetLine(lastNumber + 1, [], fault);
    }

    private static bool TryMoveNext(IEnumerator<SheetLine> parser, Func<Exception, string?> explain, out string? fault)
    {
        fault = null;
        try
        {
            return parser.MoveNext();
        }
        catch (Exception failure) when (explain(failure) is { } cause)
        {
            fault = cause;
            return false;
        }
    }

    /// <summary>A for position 0, Z for 25, AA for 26, and so on.</summary>
    private static string ColumnLetters(int position)
    {
        string leading = position < LettersInAlphabet ? "" : ColumnLetters(position / LettersInAlphabet - 1);
        char last = (char)('A' + position % LettersInAlphabet);
        return leading + last;
    }
}
