namespace Reliability.Formats.Tables;

/// <summary>A line of a sheet that is not blank.</summary>
/// <param name="Number">Where it stands in the sheet, counted from 1.</param>
/// <param name="Cells">The text of each cell.</param>
/// <param name="Fault">Why its cells cannot be trusted; null if they can.</param>
internal sealed record SheetLine(int Number, string[] Cells, string? Fault = null)
{
    /// <summary>
    /// The positions of a workbook's cells that hold text. The sheet's decimal mark says nothing about those.
    /// </summary>
    public int[] TypedAsText { get; init; } = [];

    /// <summary>How many cells there are, without the empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>The text of a cell, which is empty past the end of the line.</summary>
    public string TextAt(int position) => position < Cells.Length ? Cells[position] : "";
}
