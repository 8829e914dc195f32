using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Text;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Reliability.Formats.Tables;

/// <summary>An .xlsx file whose sheets are named as the tables that they hold.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly string file;
    private readonly SpreadsheetDocument document;
    private readonly WorkbookCells cells;
    private readonly List<(string Name, WorksheetPart Part)> sheets = [];

    private Workbook(string file, SpreadsheetDocument document)
    {
        (this.file, this.document) = (file, document);
        WorkbookPart book = document.WorkbookPart ?? throw new InvalidDataException("It has no sheets.");
        CheckShape(book, streamedDepth: 0);
        CheckShape(book.WorkbookStylesPart, streamedDepth: 0);
        CheckShape(book.SharedStringTablePart, streamedDepth: 1);
        cells = new WorkbookCells(book);
        foreach (Xl.Sheet sheet in book.Workbook?.Sheets?.Elements<Xl.Sheet>() ?? [])
        {
            if (book.GetPartById(sheet.Id?.Value ?? "") is WorksheetPart part)
                sheets.Add((sheet.Name?.Value ?? "", part));
        }
        foreach (WorksheetPart part in book.WorksheetParts)
            CheckShape(part, streamedDepth: 2);
    }

    public string File => file;

    public IEnumerable<string> SheetNames => sheets.Select(sheet => sheet.Name);

    public static bool IsWorkbookFile(string name) => name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>The workbook, or null once the reason is among the findings.</summary>
    public static Workbook? Open(IFileSource source, string file, Findings findings)
    {
        if (source.ReadBytes(file, findings) is not { } bytes)
            return null;

        try
        {
            if (bytes is not [(byte)'P', (byte)'K', ..])
                throw new InvalidDataException(
                    "It has a password, or is of another format. Save it as .xlsx with no password."
                );
            using (ZipArchive archive = new(new MemoryStream(bytes), ZipArchiveMode.Read))
                new ZipSource(archive).CheckAll();
            return new Workbook(file, SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false));
        }
        catch (Exception failure) when (Explain(failure) is { } cause)
        {
            findings.Reject(new InputPlace(file), cause);
            return null;
        }
    }

    public bool Has(TableSchema schema) => SheetNames.Any(name => Holds(name, schema));

    /// <summary>Whether a sheet's name is the table's, whatever its case and spacing.</summary>
    public static bool Holds(string sheetName, TableSchema schema) =>
        Spelling.Fold(sheetName) == Spelling.Fold(schema.Name);

    /// <summary>The table on the sheet of its name. Its rows can be read until the workbook is disposed of.</summary>
    public Table? Read(TableSchema schema, Findings findings)
    {
        var found = sheets.FindAll(sheet => Holds(sheet.Name, schema));
        if (found is not [(string name, WorksheetPart part)])
        {
            string count = found.Count == 0 ? "no sheet is" : "several sheets are";
            findings.Reject(
                new InputPlace(file),
                $"{count} named {schema.Name}. The sheets are {string.Join(", ", SheetNames.Take(30).Select(Spelling.Quote))}."
            );
            return null;
        }

        Sheet sheet = new($"{file}, sheet {name}", Sheet.UntilFailure(cells.Lines(part), Explain), '.')
        {
            MarkIsCertain = true,
            IsInWorkbook = true,
        };
        return SheetLayout.ToTable(sheet, schema, findings);
    }

    public void Dispose() => document.Dispose();

    /// <summary>The package reader builds each element of this depth whole and by recursion, so none may be huge or deep.</summary>
    private static void CheckShape(OpenXmlPart? part, int streamedDepth)
    {
        const int MostDepth = 64,
            MostNodes = 2_000_000;
        if (part is null)
            return;

        using Stream stream = part.GetStream(FileMode.Open, FileAccess.Read);
        using XmlReader xml = XmlReader.Create(stream);
        for (int nodes = 0; xml.Read(); nodes = xml.Depth > streamedDepth ? nodes + 1 : 0)
        {
            if (xml.Depth > MostDepth || nodes > MostNodes)
                throw new InvalidDataException($"{part.Uri} is larger or more deeply nested than a spreadsheet's.");
        }
    }

    // The package reader has no one type for damage: these are what a wrong zip, XML text, part or attribute gives.
    private static string? Explain(Exception failure) =>
        failure
            is InvalidDataException
                or IOException
                or XmlException
                or OpenXmlPackageException
                or FormatException
                or OverflowException
                or ArgumentException
                or InvalidOperationException
                or NotSupportedException
            ? $"the workbook cannot be read. {failure.Message}"
            : null;
}
