using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Reliability.Formats.Sources;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>An .xlsx or .xlsm file. Macros are never looked at.</summary>
internal sealed class XlsxWorkbook : IWorkbookFormat
{
    private readonly SpreadsheetDocument document;
    private readonly XlsxCells cells;
    private readonly List<string> names = [];
    private readonly List<WorksheetPart> parts = [];

    public XlsxWorkbook(byte[] bytes)
    {
        // The file is a zip, and is held to the same limits as the zip of a study.
        using (ZipArchive archive = new(new MemoryStream(bytes), ZipArchiveMode.Read))
            new ZipSource(archive).CheckAll();

        document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        WorkbookPart book = document.WorkbookPart ?? throw new InvalidDataException("It has no sheets.");
        XlsxShape.CheckSharedParts(book);
        cells = new XlsxCells(book);
        foreach (Xl.Sheet sheet in book.Workbook?.Sheets?.Elements<Xl.Sheet>() ?? [])
        {
            if (book.GetPartById(sheet.Id?.Value ?? "") is not WorksheetPart part)
                continue;
            names.Add(sheet.Name?.Value ?? "");
            parts.Add(part);
        }
    }

    public IReadOnlyList<string> SheetNames => names;

    /// <summary>
    /// The package reader has no one exception for damage. These are what a wrong zip, XML text, part or attribute
    /// gives.
    /// </summary>
    public static bool IsDamage(Exception failure) =>
        failure
            is InvalidDataException
                or IOException
                or XmlException
                or OpenXmlPackageException
                or FormatException
                or OverflowException
                or ArgumentException
                or InvalidOperationException
                or NotSupportedException;

    public Sheet Read(int position, string title)
    {
        (int rowsWithValues, List<CellRange> merged) = XlsxShape.Survey(parts[position]);
        IEnumerable<SheetLine> lines = Sheet.UntilFailure(cells.Lines(parts[position]), Explain);
        return Sheet.OfWorkbook(title, lines, merged) with { LineCount = rowsWithValues };
    }

    public void Dispose() => document.Dispose();

    private static string? Explain(Exception failure) => IsDamage(failure) ? Sheet.DamageOfWorkbook(failure) : null;
}
