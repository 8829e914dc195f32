using System.Globalization;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>One row of a table. Reading a bad cell reports it and gives null, so that the reader can carry on.</summary>
/// <param name="place">The row as a whole.</param>
/// <param name="cellOf">Null where the table lacks the column: that is allowed, or has been reported once for all rows.</param>
/// <param name="decimalMark">What 1.234 and 1,234 are read with.</param>
/// <param name="findings">Null for a row already rejected as a whole, which is read only for the id that others refer to.</param>
internal sealed class Row(InputPlace place, Func<Column, Cell?> cellOf, char? decimalMark, Findings? findings)
{
    public InputPlace Place => place;

    public void Reject(string cause) => findings?.Reject(place, cause);

    public void Reject(Column column, string cause) => findings?.Reject(PlaceOf(column), cause);

    public void Warn(Column column, string cause) => findings?.Warn(PlaceOf(column), cause);

    /// <summary>The cell as it stands; empty if there is none.</summary>
    public string Raw(Column column) => cellOf(column)?.Text ?? "";

    public bool Has(Column column) => Raw(column).Length > 0;

    /// <summary>Whether the cell is filled, which it must be here though its column is optional.</summary>
    public bool Needs(Column column)
    {
        bool isFilled = Has(column);
        if (!isFilled)
            Reject(column, cellOf(column) is null ? $"a value is needed for {column.Name}." : "a value is needed.");
        return isFilled;
    }

    public string? Text(Column column)
    {
        if (cellOf(column) is not { Text: string text })
            return null;

        if (text.Length == 0 && column.Use == ColumnUse.Required)
            Reject(column, "a value is needed.");
        else if (text == WorkbookCells.Uncalculated)
            Reject(
                column,
                "the formula was saved without its value. Open the workbook in a spreadsheet program, and save it again."
            );
        else if (
            text
            is "#N/A"
                or "#REF!"
                or "#NAME?"
                or "#VALUE!"
                or "#DIV/0!"
                or "#NUM!"
                or "#NULL!"
                or "#SPILL!"
                or "#CALC!"
        )
            Reject(column, $"{text} is a spreadsheet's error value.");
        else if (
            text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.AsSpan().ContainsAnyInRange('\u007F', '\u009F')
        )
            Reject(column, $"{Spelling.Quote(text)} holds a line break or another control character.");
        else if (text.Length > 0)
            return text;
        return null;
    }

    /// <summary>A finite number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public double? Number(Column column, double least = double.MinValue, double most = double.MaxValue)
    {
        Cell? cell = cellOf(column);
        string text = cell?.Text ?? "",
            cause = "";
        if (
            (
                text.Length == 0
                    ? null
                    : NumberText.Parse(text, cell is { TypedAsText: true } ? null : decimalMark, out cause)
            )
            is not { } value
        )
        {
            // A cell that is empty, or bad even as text, has its own message.
            if (Text(column) is not null)
                Reject(column, cause);
        }
        else if (value < least)
            Reject(
                column,
                string.Create(CultureInfo.InvariantCulture, $"{text} is too small: the least allowed is {least}.")
            );
        else if (value > most)
            Reject(
                column,
                string.Create(CultureInfo.InvariantCulture, $"{text} is too large: the most allowed is {most}.")
            );
        else
            return value;
        return null;
    }

    public int? WholeNumber(Column column, int least = int.MinValue, int most = int.MaxValue)
    {
        double? value = Number(column, least, most);
        if (value is not { } number || double.IsInteger(number))
            return (int?)value;
        Reject(column, $"{Raw(column)} is not a whole number.");
        return null;
    }

    public bool? Truth(Column column)
    {
        string? text = Text(column);
        bool? truth = text?.ToLowerInvariant() switch
        {
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" => false,
            _ => null,
        };
        if (text is not null && truth is null)
            Reject(column, $"{Spelling.Quote(text)} is not true or false, yes or no, or 1 or 0.");
        return truth;
    }

    private InputPlace PlaceOf(Column column) => cellOf(column)?.Place ?? place;
}
