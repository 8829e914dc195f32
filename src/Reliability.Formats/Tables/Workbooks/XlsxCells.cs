using System.Globalization;
using System.Text;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Reliability.Formats.Problems;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>Turns the cells of an .xlsx file into the text that a clean CSV file would hold.</summary>
/// <remarks>
/// Sheets are read as a stream of XML, since building an object for each cell takes several times as long.
/// </remarks>
internal sealed class XlsxCells
{
    private const int MostColumns = 16_384;

    // The types of cell, as the file writes them. A cell that states none holds a number.
    private const string NumberType = "n";
    private const string TruthType = "b";
    private const string SharedStringType = "s";
    private const string FormulaStringType = "str";

    private readonly List<string> sharedStrings = [];
    private readonly CellFormat[] formatByStyle;
    private readonly DateTime dayZero;

    public XlsxCells(WorkbookPart book)
    {
        if (book.SharedStringTablePart is { } strings)
        {
            using XmlReader xml = XlsxShape.Open(strings);
            while (MoveToNext(xml, "si"))
                sharedStrings.Add(ReadRichText(xml));
        }

        formatByStyle = FormatsOf(book.WorkbookStylesPart?.Stylesheet);
        bool countsFrom1904 = book.Workbook?.WorkbookProperties?.Date1904?.Value == true;
        dayZero = countsFrom1904 ? CellFormat.DayZeroOf1904System : CellFormat.DayZeroOf1900System;
    }

    public IEnumerable<SheetLine> Lines(WorksheetPart sheet)
    {
        using XmlReader xml = XlsxShape.Open(sheet);
        int lineNumber = 0;
        long cellCount = 0;
        while (MoveToNext(xml, "row"))
        {
            lineNumber = xml.GetAttribute("r") is { } stated ? WholeNumber(stated) : checked(lineNumber + 1);
            TextLine line = ReadRow(xml, lineNumber);

            // A few bytes can name a cell far to the right, so the file's size does not bound this.
            cellCount += line.CellCount;
            if (cellCount > InputLimits.MostCells)
                throw new InvalidDataException($"The sheet spans {InputLimits.MoreThan(InputLimits.MostCells)} cells.");

            if (line.CellCount > 0)
                yield return line;
        }
    }

    private static int WholeNumber(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static bool MoveToNext(XmlReader xml, string element)
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == element)
                return true;
        }
        return false;
    }

    /// <summary>Moves to the next node inside the element at this depth. False at the end of that element.</summary>
    private static bool MoveInside(XmlReader xml, int depth)
    {
        bool isEmpty = xml.Depth == depth && xml.IsEmptyElement;
        return !isEmpty && xml.Read() && xml.Depth > depth;
    }

    private static string ReadText(XmlReader xml)
    {
        string text = "";
        int depth = xml.Depth;
        while (MoveInside(xml, depth))
            text = text.Length == 0 ? xml.Value : throw new InvalidDataException("A value is in several parts.");
        return text;
    }

    /// <summary>The plain or formatted runs of a text, without any guide to their pronunciation.</summary>
    private static string ReadRichText(XmlReader xml)
    {
        StringBuilder text = new();
        int depth = xml.Depth;
        bool isInGuide = false;
        while (MoveInside(xml, depth))
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.Depth == depth + 1)
                isInGuide = xml.LocalName == "rPh";
            if (xml.LocalName == "t" && !isInGuide)
                text.Append(ReadText(xml));
        }
        return text.ToString();
    }

    private static CellFormat[] FormatsOf(Xl.Stylesheet? stylesheet)
    {
        Dictionary<uint, CellFormat> custom = [];
        foreach (Xl.NumberingFormat format in stylesheet?.NumberingFormats?.Elements<Xl.NumberingFormat>() ?? [])
            custom[format.NumberFormatId?.Value ?? 0] = CellFormat.Of(format.FormatCode?.Value ?? "");

        IEnumerable<Xl.CellFormat> styles = stylesheet?.CellFormats?.Elements<Xl.CellFormat>() ?? [];
        IEnumerable<uint> ids = styles.Select(style => style.NumberFormatId?.Value ?? 0);
        return [.. ids.Select(id => custom.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id))];
    }

    private TextLine ReadRow(XmlReader xml, int lineNumber)
    {
        List<string> texts = [];
        List<CellStyle> styles = [];
        int position = -1;
        int depth = xml.Depth;
        while (MoveInside(xml, depth))
        {
            if (xml.NodeType != XmlNodeType.Element || xml.LocalName != "c")
                continue;

            string? cellName = xml.GetAttribute("r");
            position = cellName is null ? position + 1 : CellRange.PositionOf(cellName);
            if (position < texts.Count || position >= MostColumns)
                throw new InvalidDataException($"The cell {cellName} is out of place.");

            (string text, CellStyle style) = ReadCell(xml);
            if (text.Length == 0)
                continue;
            while (texts.Count < position)
            {
                texts.Add("");
                styles.Add(default);
            }
            texts.Add(text);
            styles.Add(style);
        }
        return new TextLine(lineNumber, [.. texts], [.. styles]);
    }

    private (string Text, CellStyle Style) ReadCell(XmlReader xml)
    {
        string type = xml.GetAttribute("t") ?? NumberType;
        int style = xml.GetAttribute("s") is { } stated ? WholeNumber(stated) : 0;
        (string? value, bool hasFormula) = ReadContent(xml);

        // The value of a formula that gives text may rightly be empty.
        bool isEmptyText = type == FormulaStringType && value is not null;
        if (string.IsNullOrEmpty(value))
            return (hasFormula && !isEmptyText ? SpreadsheetErrors.Uncalculated : "", default);

        if (type == NumberType)
        {
            CellFormat format = formatByStyle.ElementAtOrDefault(style) ?? CellFormat.General;
            double number = double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture);
            return (format.TextOf(number, dayZero), new CellStyle(IsText: false, format.Unit));
        }

        string text = type switch
        {
            SharedStringType => sharedStrings[WholeNumber(value)],
            TruthType => value == "0" ? "FALSE" : "TRUE",
            _ => value,
        };
        return (text.Trim(), new CellStyle(IsText: true));
    }

    private static (string? Value, bool HasFormula) ReadContent(XmlReader xml)
    {
        string? value = null;
        bool hasFormula = false;
        int depth = xml.Depth;
        while (MoveInside(xml, depth))
        {
            string element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : "";
            hasFormula |= element == "f";
            if (element == "v")
                value = ReadText(xml);
            else if (element == "is")
                value = ReadRichText(xml);
        }
        return (value, hasFormula);
    }
}
