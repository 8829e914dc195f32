namespace Reliability.Formats.Tables;

/// <summary>A line of a sheet that is not blank. <paramref name="Fault"/> says why its cells cannot be trusted.</summary>
internal sealed record GridLine(int Number, string[] Cells, string? Fault = null)
{
    /// <summary>The positions of a workbook's cells that hold text, of which the sheet's decimal mark says nothing.</summary>
    public int[] TypedAsText { get; init; } = [];
}

/// <summary>Lines of cells, from a CSV file or a workbook.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Lines">Parsed anew on each pass, so that a long table is never held as strings.</param>
/// <param name="UsualDecimalMark">The mark to read with, unless the numbers show another.</param>
internal sealed record Sheet(string Name, IEnumerable<GridLine> Lines, char? UsualDecimalMark)
{
    /// <summary>Whether the numbers cannot show another mark, which saves a pass.</summary>
    public bool MarkIsCertain { get; init; }

    /// <summary>A workbook's cells have names such as B5, and cannot slip into a neighbouring column.</summary>
    public bool IsInWorkbook { get; init; }

    public Place PlaceOf(int line, int position, Column column) =>
        new(Name, line, column.Name, IsInWorkbook ? $"cell {Letters(position)}{line}" : null);

    /// <summary>The lines up to a failure of their parser, and then a line with its cause, if <paramref name="explain"/> knows one.</summary>
    public static IEnumerable<GridLine> UntilFailure(IEnumerable<GridLine> lines, Func<Exception, string?> explain)
    {
        using IEnumerator<GridLine> next = lines.GetEnumerator();
        GridLine line = new(0, []);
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
