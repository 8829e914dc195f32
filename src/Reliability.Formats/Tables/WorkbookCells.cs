using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Reliability.Formats.Problems;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Reliability.Formats.Tables;

/// <summary>Turns a workbook's cells into the text that a clean CSV file would hold: numbers in full, and dates as 2020-12-31 23:00.</summary>
internal sealed partial class WorkbookCells
{
    /// <summary>Stands for a formula that was saved without its value.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    private const int MostColumns = 16_384;

    private readonly List<string> sharedStrings = [];
    private readonly bool[] isDateStyle;
    private readonly DateTime dayZero;

    public WorkbookCells(WorkbookPart book)
    {
        if (book.SharedStringTablePart is { } strings)
            sharedStrings.AddRange(Elements<Xl.SharedStringItem>(strings).Select(TextOf));

        Xl.Stylesheet? styles = book.WorkbookStylesPart?.Stylesheet;
        HashSet<uint?> customDates =
        [
            .. (styles?.NumberingFormats?.Elements<Xl.NumberingFormat>() ?? [])
                .Where(format => NotDatePart().Replace(format.FormatCode?.Value ?? "", "").Any("ydhYDH".Contains))
                .Select(format => format.NumberFormatId?.Value),
        ];
        isDateStyle =
        [
            .. (styles?.CellFormats?.Elements<Xl.CellFormat>() ?? [])
                .Select(style => style.NumberFormatId?.Value)
                .Select(id => IsBuiltInDate(id) || customDates.Contains(id)),
        ];
        dayZero = book.Workbook?.WorkbookProperties?.Date1904?.Value == true ? new(1904, 1, 1) : new(1899, 12, 30);
    }

    public IEnumerable<SheetLine> Lines(WorksheetPart sheet)
    {
        int number = 0;
        long cellCount = 0;
        foreach (Xl.Row row in Elements<Xl.Row>(sheet))
        {
            number = checked((int?)row.RowIndex?.Value ?? number + 1);
            SheetLine line = ToLine(row, number);

            // A few bytes can name a cell far to the right, so the file's size does not bound this.
            if ((cellCount += line.Cells.Length) > InputLimits.MostCells)
                throw new InvalidDataException(
                    FormattableString.Invariant(
                        $"The sheet spans more than the limit of {InputLimits.MostCells:N0} cells."
                    )
                );
            if (line.Cells.Length > 0)
                yield return line;
        }
    }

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

    private SheetLine ToLine(Xl.Row row, int number)
    {
        List<string> texts = [];
        List<int> typedAsText = [];
        int position = -1;
        foreach (Xl.Cell cell in row.Elements<Xl.Cell>())
        {
            position = cell.CellReference?.Value is { } name ? PositionOf(name) : position + 1;
            if (position < texts.Count || position >= MostColumns)
                throw new InvalidDataException($"The cell {cell.CellReference} is out of place.");
            if (TextOf(cell).Trim() is { Length: > 0 } text)
                texts.AddRange(Enumerable.Repeat("", position - texts.Count).Append(text));
            if (cell.DataType?.InnerText is not (null or "n"))
                typedAsText.Add(position);
        }
        return new SheetLine(number, [.. texts]) { TypedAsText = [.. typedAsText] };
    }

    private static int PositionOf(string cellName) =>
        cellName.TakeWhile(char.IsAsciiLetterUpper).Take(4).Aggregate(0, (sum, letter) => sum * 26 + letter - 'A' + 1)
        - 1;

    private string TextOf(Xl.Cell cell)
    {
        string? value = cell.CellValue?.Text;
        return cell.DataType?.InnerText switch
        {
            "inlineStr" when cell.InlineString is { } inline => TextOf(inline),
            "str" when value is not null => value,
            _ when string.IsNullOrEmpty(value) => cell.CellFormula is null ? "" : Uncalculated,
            "s" => sharedStrings[int.Parse(value, CultureInfo.InvariantCulture)],
            "b" => value == "0" ? "FALSE" : "TRUE",
            null or "n" => NumberOrDate(
                double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture),
                cell.StyleIndex?.Value ?? 0
            ),
            _ => value,
        };
    }

    /// <summary>The plain or formatted runs of a text, without any guide to their pronunciation.</summary>
    private static string TextOf(Xl.RstType text) =>
        text.Text?.Text ?? string.Concat(text.Elements<Xl.Run>().Select(run => run.Text?.Text));

    // A column of times that was filled by adding 1/24 drifts by fractions of a second, so times go to the nearest minute.
    private string NumberOrDate(double number, uint style) =>
        style < isDateStyle.Length && isDateStyle[style] && number is >= 0 and < 2e6
            ? dayZero
                .AddMinutes(Math.Round(number * 24 * 60))
                .ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
            : number.ToString(CultureInfo.InvariantCulture);

    private static bool IsBuiltInDate(uint? id) =>
        id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    /// <summary>Quoted and escaped text, colours and padding in a number format, as in 0.0 "h" or [Red]0.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]\[]*\]|[\\_*].
            """
    )]
    private static partial Regex NotDatePart();
}
