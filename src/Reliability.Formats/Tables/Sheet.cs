using Reliability.Formats.Problems;

namespace Reliability.Formats.Tables;

/// <summary>Lines of cells, from a CSV file or a workbook.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Lines">Parsed anew on each pass, so that a long table is never held as strings.</param>
/// <param name="UsualDecimalMark">The mark to read with, unless the numbers show another.</param>
internal sealed record Sheet(string Name, IEnumerable<SheetLine> Lines, char? UsualDecimalMark)
{
    /// <summary>Whether the numbers cannot show another mark, which saves a pass.</summary>
    public bool MarkIsCertain { get; init; }

    /// <summary>A workbook's cells have names such as B5, and cannot slip into a neighbouring column.</summary>
    public bool IsInWorkbook { get; init; }

    public InputPlace PlaceOf(int line, int position, Column column) =>
        new(Name, line, column.Name, IsInWorkbook ? $"cell {Letters(position)}{line}" : null);

    /// <summary>The lines up to a failure of their parser, and then a line with its cause, if <paramref name="explain"/> knows one.</summary>
    public static IEnumerable<SheetLine> UntilFailure(IEnumerable<SheetLine> lines, Func<Exception, string?> explain)
    {
        using IEnumerator<SheetLine> next = lines.GetEnumerator();
        SheetLine line = new(0, []);
        for (bool more = true; more; )
        {
            try
            {
                if (!next.MoveNext())
                    yield break;
                line = next.Current;
            }
            catch (Exception failure) when (explain(failure) is { } cause)
            {
                (line, more) = (new(line.Number + 1, [], cause), false);
            }
            yield return line;
        }
    }

    private static string Letters(int position) =>
        (position < 26 ? "" : Letters(position / 26 - 1)) + (char)('A' + position % 26);
}
