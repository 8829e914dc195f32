using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.Tables;

/// <summary>
/// One row of a table. Reading a bad cell reports it and gives null, so that the reader can carry on.
/// </summary>
/// <param name="place">The row as a whole.</param>
/// <param name="cellOf">
/// Gives null where the table lacks the column. That is either allowed, or has been reported once for all rows.
/// </param>
/// <param name="decimalMark">The mark with which 1.234 and 1,234 are read.</param>
/// <param name="findings">
/// Null for a row that is already rejected as a whole, and is read only for the id that others refer to.
/// </param>
internal sealed class Row(InputPlace place, Func<Column, Cell?> cellOf, char? decimalMark, Findings? findings)
{
    private const string ValueIsNeeded = "a value is needed.";

    private static readonly HashSet<string> SpreadsheetErrors =
    [
        "#N/A",
        "#REF!",
        "#NAME?",
        "#VALUE!",
        "#DIV/0!",
        "#NUM!",
        "#NULL!",
        "#SPILL!",
        "#CALC!",
    ];

    public InputPlace Place => place;

    public void Reject(string cause) => findings?.Reject(place, cause);

    public void Reject(Column column, string cause) => findings?.Reject(PlaceOf(column), cause);

    public void Warn(Column column, string cause) => findings?.Warn(PlaceOf(column), cause);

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

    /// <summary>A finite number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public double? Number(Column column, double least = double.MinValue, double most = double.MaxValue)
    {
        if (FilledCell(column) is not { } cell)
            return null;

        char? mark = cell.TypedAsText ? null : decimalMark;
        if (NumberText.Parse(cell.Text, mark, out string whyNoNumber) is not { } value)
        {
            // A cell that is bad even as text has its own message.
            Reject(column, FaultOfText(cell.Text) ?? whyNoNumber);
            return null;
        }
        if (value < least)
        {
            Reject(column, Invariant($"{cell.Text} is too small: the least allowed is {least}."));
            return null;
        }
        if (value > most)
        {
            Reject(column, Invariant($"{cell.Text} is too large: the most allowed is {most}."));
            return null;
        }
        return value;
    }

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
        if (text == WorkbookCells.Uncalculated)
        {
            return "the formula was saved without its value. "
                + "Open the workbook in a spreadsheet program, and save it again.";
        }
        if (text.StartsWith('#') && SpreadsheetErrors.Contains(text))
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
