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
    private const int SheetNamesListed = 30;

    private readonly SpreadsheetDocument document;
    private readonly WorkbookCells cells;
    private readonly List<NamedSheet> sheets;

    private Workbook(string file, SpreadsheetDocument document)
    {
        File = file;
        this.document = document;
        WorkbookPart book = document.WorkbookPart ?? throw new InvalidDataException("It has no sheets.");
        WorkbookShape.CheckSharedParts(book);
        cells = new WorkbookCells(book);
        sheets = SheetsOf(book);
        WorkbookShape.CheckSheets(book);
    }

    public string File { get; }

    public IEnumerable<string> SheetNames => sheets.Select(sheet => sheet.Name);

    public static bool IsWorkbookFile(string name) => name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    /// <summary>The workbook, or null once the reason is among the findings.</summary>
    public static Workbook? Open(IFileSource source, string file, Findings findings)
    {
        if (source.ReadBytes(file, findings) is not { } bytes)
            return null;

        try
        {
            CheckZip(bytes);
            SpreadsheetDocument document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
            return new Workbook(file, document);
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
        List<NamedSheet> found = sheets.FindAll(sheet => Holds(sheet.Name, schema));
        if (found.Count != 1)
        {
            string howMany = found.Count == 0 ? "no sheet is" : "several sheets are";
            string listed = string.Join(", ", SheetNames.Take(SheetNamesListed).Select(Spelling.Quote));
            findings.Reject(new InputPlace(File), $"{howMany} named {schema.Name}. The sheets are {listed}.");
            return null;
        }

        (string name, WorksheetPart part) = found[0];
        IEnumerable<SheetLine> lines = Sheet.UntilFailure(cells.Lines(part), Explain);
        Sheet sheet = new($"{File}, sheet {name}", lines, UsualDecimalMark: '.')
        {
            MarkIsCertain = true,
            IsInWorkbook = true,
        };
        return SheetLayout.ToTable(sheet, schema, findings);
    }

    public void Dispose() => document.Dispose();

    /// <summary>An .xlsx file is a zip, and is held to the same limits as the zip of a study.</summary>
    private static void CheckZip(byte[] bytes)
    {
        bool isZip = bytes.AsSpan().StartsWith("PK"u8);
        if (!isZip)
        {
            throw new InvalidDataException(
                "It has a password, or is of another format. Save it as .xlsx with no password."
            );
        }

        using ZipArchive archive = new(new MemoryStream(bytes), ZipArchiveMode.Read);
        new ZipSource(archive).CheckAll();
    }

    private static List<NamedSheet> SheetsOf(WorkbookPart book)
    {
        List<NamedSheet> sheets = [];
        foreach (Xl.Sheet sheet in book.Workbook?.Sheets?.Elements<Xl.Sheet>() ?? [])
        {
            if (book.GetPartById(sheet.Id?.Value ?? "") is WorksheetPart part)
                sheets.Add(new NamedSheet(sheet.Name?.Value ?? "", part));
        }
        return sheets;
    }

    private static string? Explain(Exception failure) =>
        IsDamage(failure) ? $"the workbook cannot be read. {failure.Message}" : null;

    /// <summary>
    /// The package reader has no one exception for damage. These are what a wrong zip, XML text, part or attribute
    /// gives.
    /// </summary>
    private static bool IsDamage(Exception failure) =>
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

    private sealed record NamedSheet(string Name, WorksheetPart Part);
}
