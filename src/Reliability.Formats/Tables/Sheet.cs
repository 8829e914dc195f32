using Reliability.Formats.Problems;

namespace Reliability.Formats.Tables;

/// <summary>Lines of cells, from a CSV file, a workbook or a Parquet file.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Lines">Parsed anew on each pass, so that a long table is never held as strings.</param>
/// <param name="UsualDecimalMark">The mark to read with, unless the numbers show another.</param>
internal sealed record Sheet(string Name, IEnumerable<SheetLine> Lines, char? UsualDecimalMark)
{
    /// <summary>Whether the numbers cannot show another decimal mark, which saves a pass over them.</summary>
    public bool MarkIsCertain { get; init; }

    /// <summary>A workbook's cells have names such as B5, and cannot slip into a neighbouring column.</summary>
    public bool IsInWorkbook { get; init; }

    /// <summary>How many lines have anything in them, where that is quickly counted; else 0.</summary>
    public int LineCount { get; init; }

    /// <summary>
    /// Gives the lines whose cell at a position differs from the one above, in a fraction of the time of a whole pass.
    /// It gives none where there is no such shortcut.
    /// </summary>
    public Func<int, IEnumerable<SheetLine>> LinesThatChange { get; init; } = _ => [];

    public MergedCells Merged { get; init; } = MergedCells.None;

    /// <summary>The zone of its times, if the file says.</summary>
    public string? TimeZone { get; init; }

    public static Sheet OfWorkbook(string name, IEnumerable<SheetLine> lines, IEnumerable<CellRange> merged) =>
        new(name, lines, UsualDecimalMark: '.')
        {
            MarkIsCertain = true,
            IsInWorkbook = true,
            Merged = new MergedCells(merged),
        };

    public static string DamageOfWorkbook(Exception failure) => $"the workbook cannot be read. {failure.Message}";

    public InputPlace PlaceOf(SheetLine line) => new(Name, line.Number);

    public InputPlace PlaceOf(SheetLine line, int position, string column)
    {
        string? cellName = IsInWorkbook ? $"cell {CellRange.NameOf(position, line.Number)}" : null;
        return new InputPlace(Name, line.Number, column, cellName);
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
            yield return new TextLine(lastNumber + 1, []) { Fault = fault };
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
}
