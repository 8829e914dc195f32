namespace Reliability.Formats.Tables;

/// <summary>A line of a sheet that is not blank. <paramref name="Fault"/> says why its cells cannot be trusted.</summary>
internal sealed record SheetLine(int Number, string[] Cells, string? Fault = null)
{
    /// <summary>The positions of a workbook's cells that hold text, of which the sheet's decimal mark says nothing.</summary>
    public int[] TypedAsText { get; init; } = [];
}
