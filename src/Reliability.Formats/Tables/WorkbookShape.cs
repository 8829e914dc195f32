using System.Xml;
using DocumentFormat.OpenXml.Packaging;

namespace Reliability.Formats.Tables;

/// <summary>
/// Checks the XML of a workbook's parts before they are read. The package reader builds an element whole and by
/// recursion, so none that it builds may be huge or deep.
/// </summary>
internal static class WorkbookShape
{
    private const int MostDepth = 64;
    private const int MostNodesInElement = 2_000_000;

    // The depth in each part of the elements that are built whole.
    private const int WholePartDepth = 0;
    private const int SharedStringDepth = 1;
    private const int RowDepth = 2;

    /// <summary>Checks the list of sheets, the styles and the shared strings.</summary>
    /// <exception cref="InvalidDataException">One of them is too large or too deep.</exception>
    public static void CheckSharedParts(WorkbookPart book)
    {
        Check(book, WholePartDepth);
        Check(book.WorkbookStylesPart, WholePartDepth);
        Check(book.SharedStringTablePart, SharedStringDepth);
    }

    /// <exception cref="InvalidDataException">A row is too large or too deep.</exception>
    public static void CheckSheets(WorkbookPart book)
    {
        foreach (WorksheetPart sheet in book.WorksheetParts)
            Check(sheet, RowDepth);
    }

    private static void Check(OpenXmlPart? part, int elementDepth)
    {
        if (part is null)
            return;

        using Stream stream = part.GetStream(FileMode.Open, FileAccess.Read);
        using XmlReader xml = XmlReader.Create(stream);
        int nodesInElement = 0;
        while (xml.Read())
        {
            if (xml.Depth > MostDepth || nodesInElement > MostNodesInElement)
                throw new InvalidDataException($"{part.Uri} is larger or more deeply nested than a spreadsheet's.");

            bool isInsideElement = xml.Depth > elementDepth;
            nodesInElement = isInsideElement ? nodesInElement + 1 : 0;
        }
    }
}
