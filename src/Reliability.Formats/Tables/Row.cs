using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// One row of a table. Reading a bad cell reports it and gives null, so that the reader can carry on.
/// </summary>
/// <param name="place">The row as a whole.</param>
/// <param name="cellOf">
/// Gives null where the table lacks the column. That is either allowed, or has been reported once for all rows.
/// </param>
/// <param name="findings">
/// Null for a row that is already rejected as a whole, and is read only for the id that others refer to.
/// </param>
internal sealed class Row(InputPlace place, Func<Column, Cell?> cellOf, Findings? findings)
{
    private const string ValueIsNeeded = "a value is needed.";

    public InputPlace Place => place;

    /// <summary>The line of a sheet that it is; null for a row of a table in the study file or in memory.</summary>
    public SheetLine? Line { get; init; }

    public void Reject(string cause) => findings?.Reject(place, cause);

    /// <summary>Rows that are rejected with the same <paramref name="root"/> are told as one.</summary>
    public void Reject(Column column, string cause, string? root = null) =>
        findings?.Reject(PlaceOf(column), cause, root);

    public void Warn(Column column, string cause) => findings?.Warn(PlaceOf(column), cause);

    /// <summary>Warns of a number such as 9999, which programs write where they have none.</summary>
    public void WarnOfGapMarker(Column column, double value)
    {
        if (GapMarkers.IsPlaceholder(value))
            Warn(column, $"{Shown(column)} is read as it is. If it marks a gap, give the value.");
    }

    /// <summary>The cell as it stands; empty if there is none.</summary>
    public string RawText(Column column) => cellOf(column)?.Text ?? "";

    public bool Has(Column column) => RawText(column).Length > 0;

    /// <summary>Whether the cell is filled, which it must be here though its column is optional.</summary>
    public bool Require(Column column)
    {
        if (Has(column))
            return true;

        bool tableLacksColumn = cellOf(column) is null;
        Reject(column, tableLacksColumn ? $"a value is needed for {column.Name}." : ValueIsNeeded);
        return false;
    }

    public string? Text(Column column)
    {
        if (FilledCell(column) is not { } cell)
            return null;

        if (FaultOfText(cell.Text) is { } fault)
        {
            Reject(column, fault);
            return null;
        }
        return cell.Text;
    }

    /// <summary>
    /// A finite number from <paramref name="least"/> to <paramref name="most"/>, in the column's unit.
    /// </summary>
    public double? Number(Column column, double least = double.MinValue, double most = double.MaxValue) =>
        PrintedNumber(column, least, most)?.Value;

    /// <summary>The same, with the way that it is printed.</summary>
    public CellNumber? PrintedNumber(Column column, double least, double most)
    {
        if (FilledCell(column) is not { } cell)
            return null;

        if (CellNumber.Read(cell, column, out string whyNoNumber) is not { } number)
        {
            // A cell that is bad even as text has its own message.
            Reject(column, FaultOfText(cell.Text) ?? whyNoNumber);
            return null;
        }
        if (number.Value < least)
        {
            Reject(column, $"{number.Shown} is too small: the least allowed is {number.Show(least)}.");
            return null;
        }
        if (number.Value > most)
        {
            Reject(column, $"{number.Shown} is too large: the most allowed is {number.Show(most)}.");
            return null;
        }
        return number;
    }

    /// <summary>The number for a message, with its unit if that is not the column's.</summary>
    public string Shown(Column column) =>
        cellOf(column) is { } cell ? CellNumber.Read(cell, column, out _)?.Shown ?? cell.Text : "";

    public int? WholeNumber(Column column, int least = int.MinValue, int most = int.MaxValue)
    {
        if (Number(column, least, most) is not { } value)
            return null;

        if (!double.IsInteger(value))
        {
            Reject(column, $"{RawText(column)} is not a whole number.");
            return null;
        }
        return (int)value;
    }

    public bool? Boolean(Column column)
    {
        if (Text(column) is not { } text)
            return null;

        switch (text.ToLowerInvariant())
        {
            case "true" or "yes" or "1":
                return true;
            case "false" or "no" or "0":
                return false;
            default:
                Reject(column, $"{Spelling.Quote(text)} is not true or false, yes or no, or 1 or 0.");
                return null;
        }
    }

    /// <summary>Why no column can take this text; null if it is sound.</summary>
    private static string? FaultOfText(string text)
    {
        if (text == SpreadsheetErrors.Uncalculated)
        {
            return "the formula was saved without its value. "
                + "Open the workbook in a spreadsheet program, and save it again.";
        }
        if (SpreadsheetErrors.IsOne(text))
            return $"{text} is a spreadsheet's error value.";
        if (HasControlCharacter(text))
            return $"{Spelling.Quote(text)} holds a line break or another control character.";
        return null;
    }

    private static bool HasControlCharacter(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('\0', '\u001F') || text.ContainsAnyInRange('\u007F', '\u009F');

    /// <summary>The cell, or null if it is absent or empty. An empty cell of a required column is rejected.</summary>
    private Cell? FilledCell(Column column)
    {
        if (cellOf(column) is not { } cell)
            return null;
        if (cell.Text.Length > 0)
            return cell;

        if (column.Use == ColumnUse.Required)
            Reject(column, ValueIsNeeded);
        return null;
    }

    private InputPlace PlaceOf(Column column) => cellOf(column)?.Place ?? place;
}
