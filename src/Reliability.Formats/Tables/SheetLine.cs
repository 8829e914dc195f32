namespace Reliability.Formats.Tables;

/// <summary>
/// A line of a sheet that is not blank. Each format keeps its cells in the way that is cheapest for it.
/// </summary>
/// <param name="number">Where it stands in the sheet, counted from 1.</param>
internal abstract class SheetLine(int number)
{
    public int Number => number;

    /// <summary>Why its cells cannot be trusted; null if they can.</summary>
    public string? Fault { get; init; }

    public abstract int CellCount { get; }

    /// <summary>The text of each cell.</summary>
    public string[] Cells => field ??= [.. Enumerable.Range(0, CellCount).Select(TextAt)];

    /// <summary>How many cells there are, without the empty ones at the end.</summary>
    public int Width
    {
        get
        {
            int width = CellCount;
            while (width > 0 && IsEmptyAt(width - 1))
                width--;
            return width;
        }
    }

    /// <summary>Whether its first cell begins as a comment does.</summary>
    public bool LooksLikeComment => BeginsComment(0);

    /// <summary>The text of a cell, with no space around it. It is empty past the end of the line.</summary>
    public abstract ReadOnlySpan<char> SpanAt(int position);

    /// <inheritdoc cref="SpanAt"/>
    public virtual string TextAt(int position) => SpanAt(position).ToString();

    public virtual bool IsEmptyAt(int position) => SpanAt(position).IsEmpty;

    public virtual CellStyle StyleAt(int position) => default;

    /// <summary>The number in a cell that holds nothing else; NaN for a cell that needs a closer look.</summary>
    public abstract double PlainNumberAt(int position, char decimalMark);

    /// <summary>Whether a cell begins with # or //, and is not a spreadsheet's error value.</summary>
    public virtual bool BeginsComment(int position) => CsvText.LooksLikeComment(SpanAt(position));
}
