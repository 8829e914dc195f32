using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Makes rows of the lines below a header, and reports those that do not fit it.</summary>
internal sealed class SheetRows(
    Sheet sheet,
    int headerWidth,
    Dictionary<Column, int> positions,
    char? decimalMark,
    Findings findings
)
{
    public Row ToRow(SheetLine line)
    {
        InputPlace place = sheet.PlaceOf(line);
        string? fault = line.Fault ?? FaultOfWidth(line);
        if (fault is not null)
            findings.Reject(place, fault);
        else if (line.Width > headerWidth)
            findings.Warn(place, $"{Spelling.Quote(line.Cells[line.Width - 1])} has no heading, and is not read.");

        Findings? findingsOfCells = fault is null ? findings : null;
        return new Row(place, column => CellOf(line, column), decimalMark, findingsOfCells);
    }

    /// <summary>
    /// In delimited text, a cell too many or too few may have shifted the others, so neither is forgiven. Empty cells
    /// at the end are.
    /// </summary>
    private string? FaultOfWidth(SheetLine line)
    {
        if (sheet.IsInWorkbook)
            return null;

        if (line.Cells.Length < headerWidth)
            return $"the header has {headerWidth} columns, but this row has only {line.Cells.Length}.";
        if (line.Width > headerWidth)
        {
            return $"the header has {headerWidth} columns, but this row has {line.Width}. "
                + "Is there a separator inside a number or a name?";
        }
        return null;
    }

    private Cell? CellOf(SheetLine line, Column column)
    {
        if (!positions.TryGetValue(column, out int position))
            return null;

        InputPlace place = sheet.PlaceOf(line, position, column);
        return new Cell(line.TextAt(position), place, line.TypedAsText.Contains(position));
    }
}
