using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Reliability.Formats.Problems;
using static System.FormattableString;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Reliability.Formats.Tables;

/// <summary>
/// Turns a workbook's cells into the text that a clean CSV file would hold: numbers in full, and dates as
/// 2020-12-31 23:00.
/// </summary>
internal sealed class WorkbookCells
{
    /// <summary>Stands for a formula that was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    private const int MostColumns = 16_384;
    private const int LettersInAlphabet = 26;

    /// <summary>The last column is XFD, so a fourth letter is enough to show that a cell is past it.</summary>
    private const int MostLettersRead = 4;

    // The types of cell, as the file writes them. A cell that states none holds a number.
    private const string NumberType = "n";
    private const string TruthType = "b";
    private const string SharedStringType = "s";
    private const string InlineStringType = "inlineStr";
    private const string FormulaStringType = "str";

    private readonly List<string> sharedStrings = [];
    private readonly WorkbookDates dates;

    public WorkbookCells(WorkbookPart book)
    {
        if (book.SharedStringTablePart is { } strings)
            sharedStrings.AddRange(Elements<Xl.SharedStringItem>(strings).Select(TextOf));
        dates = new WorkbookDates(book);
    }

    public IEnumerable<SheetLine> Lines(WorksheetPart sheet)
    {
        int lineNumber = 0;
        long cellCount = 0;
        foreach (Xl.Row row in Elements<Xl.Row>(sheet))
        {
            int? statedNumber = checked((int?)row.RowIndex?.Value);
            lineNumber = statedNumber ?? checked(lineNumber + 1);
            SheetLine line = ToLine(row, lineNumber);

            // A few bytes can name a cell far to the right, so the file's size does not bound this.
            cellCount += line.Cells.Length;
            if (cellCount > InputLimits.MostCells)
            {
                throw new InvalidDataException(
                    Invariant($"The sheet spans more than the limit of {InputLimits.MostCells:N0} cells.")
                );
            }

            if (line.Cells.Length > 0)
                yield return line;
        }
    }

    /// <summary>The elements of one type in a part, built one at a time.</summary>
    private static IEnumerable<T> Elements<T>(OpenXmlPart part)
        where T : OpenXmlElement
    {
        using OpenXmlReader reader = OpenXmlReader.Create(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(T))
                yield return (T)reader.LoadCurrentElement()!;
        }
    }

    private SheetLine ToLine(Xl.Row row, int lineNumber)
    {
        List<string> texts = [];
        List<int> typedAsText = [];
        int position = -1;
        foreach (Xl.Cell cell in row.Elements<Xl.Cell>())
        {
            string? cellName = cell.CellReference?.Value;
            position = cellName is null ? position + 1 : PositionOf(cellName);
            if (position < texts.Count || position >= MostColumns)
                throw new InvalidDataException($"The cell {cell.CellReference} is out of place.");

            string text = TextOf(cell).Trim();
            if (text.Length > 0)
            {
                int emptyCellsBefore = position - texts.Count;
                texts.AddRange(Enumerable.Repeat("", emptyCellsBefore));
                texts.Add(text);
            }
            if (TypeOf(cell) != NumberType)
                typedAsText.Add(position);
        }
        return new SheetLine(lineNumber, [.. texts]) { TypedAsText = [.. typedAsText] };
    }

    /// <summary>0 for A5, 25 for Z5, 26 for AA5, and so on.</summary>
    private static int PositionOf(string cellName)
    {
        int columnNumber = 0;
        foreach (char letter in cellName.TakeWhile(char.IsAsciiLetterUpper).Take(MostLettersRead))
            columnNumber = columnNumber * LettersInAlphabet + (letter - 'A' + 1);
        return columnNumber - 1;
    }

    private static string TypeOf(Xl.Cell cell) => cell.DataType?.InnerText ?? NumberType;

    private string TextOf(Xl.Cell cell)
    {
        string? value = cell.CellValue?.Text;
        string type = TypeOf(cell);
        if (type == InlineStringType && cell.InlineString is { } inline)
            return TextOf(inline);

        // The value of a formula that gives text may rightly be empty.
        if (type == FormulaStringType && value is not null)
            return value;
        if (string.IsNullOrEmpty(value))
            return cell.CellFormula is null ? "" : Uncalculated;

        return type switch
        {
            SharedStringType => sharedStrings[int.Parse(value, CultureInfo.InvariantCulture)],
            TruthType => value == "0" ? "FALSE" : "TRUE",
            NumberType => NumberOrDate(cell, value),
            _ => value,
        };
    }

    /// <summary>The plain or formatted runs of a text, without any guide to their pronunciation.</summary>
    private static string TextOf(Xl.RstType text) =>
        text.Text?.Text ?? string.Concat(text.Elements<Xl.Run>().Select(run => run.Text?.Text));

    private string NumberOrDate(Xl.Cell cell, string value)
    {
        double number = double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture);
        uint style = cell.StyleIndex?.Value ?? 0;
        return dates.IsDate(number, style) ? dates.TextOf(number) : number.ToString(CultureInfo.InvariantCulture);
    }
}
