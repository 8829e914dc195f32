using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Reliability.Core.Work;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>Looks over the XML of a workbook's parts before they are read.</summary>
internal static class XlsxShape
{
    private const int MostDepth = 64;
    private const int MostNodesInPart = 2_000_000;
    private const int MostMergedRanges = 1_000_000;

    public static XmlReader Open(OpenXmlPart part) =>
        XmlReader.Create(part.GetStream(FileMode.Open, FileAccess.Read), new XmlReaderSettings { CloseInput = true });

    /// <summary>
    /// Checks the list of sheets and the styles. The package reader builds them whole and by recursion, so they may not
    /// be huge or deep.
    /// </summary>
    /// <exception cref="InvalidDataException">One of them is.</exception>
    public static void CheckSharedParts(WorkbookPart book)
    {
        CheckWhole(book);
        if (book.WorkbookStylesPart is { } styles)
            CheckWhole(styles);
    }

    /// <summary>
    /// How many rows of a sheet have a value, and its merged cells, which are listed behind the rows.
    /// </summary>
    /// <exception cref="InvalidDataException">The sheet is too deep.</exception>
    public static (int RowsWithValues, List<CellRange> Merged) Survey(WorksheetPart sheet)
    {
        using XmlReader xml = Open(sheet);
        List<CellRange> merged = [];
        int rowsWithValues = 0;
        bool isRowCounted = false;
        string parent = "";
        while (xml.Read())
        {
            if (xml.Depth > MostDepth || merged.Count > MostMergedRanges)
                throw Oversized(sheet);

            if (xml.NodeType == XmlNodeType.Text && parent != "f" && !isRowCounted)
            {
                rowsWithValues++;
                isRowCounted = true;
            }
            if (xml.NodeType != XmlNodeType.Element)
                continue;

            parent = xml.LocalName;
            if (parent == "row")
            {
                Interruption.ThrowIfRequested();
                isRowCounted = false;
            }
            else if (parent == "mergeCell" && xml.GetAttribute("ref") is { } range)
            {
                merged.Add(CellRange.Parse(range));
            }
        }
        return (rowsWithValues, merged);
    }

    private static void CheckWhole(OpenXmlPart part)
    {
        using XmlReader xml = Open(part);
        for (int nodes = 0; xml.Read(); nodes++)
        {
            if (xml.Depth > MostDepth || nodes > MostNodesInPart)
                throw Oversized(part);
        }
    }

    private static InvalidDataException Oversized(OpenXmlPart part) =>
        new($"{part.Uri} is larger or more deeply nested than a spreadsheet's.");
}
