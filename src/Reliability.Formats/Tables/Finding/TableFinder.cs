using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables.ParquetFiles;
using Reliability.Formats.Tables.Workbooks;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Tables.Finding;

/// <summary>Finds each table of a study: where the study file says, or else under its own name.</summary>
/// <param name="source">The study's files.</param>
/// <param name="given">The study file's "tables".</param>
/// <param name="findings">Told of a table that cannot be read.</param>
internal sealed class TableFinder(IFileSource source, JsonItem? given, Findings findings) : IDisposable
{
    private const int UnreadSheetsListed = 20;

    /// <summary>Each workbook by its file. One that cannot be opened is null, so that it is reported once.</summary>
    private readonly Dictionary<string, Workbook?> workbooks = [];

    /// <summary>The workbook whose sheets stand in place of CSV files.</summary>
    public string? WorkbookFile { get; init; }

    /// <summary>
    /// False for a network file that is named alone, which has nothing to do with the files beside it.
    /// </summary>
    public bool LooksForFiles { get; init; } = true;

    /// <summary>The files of an imported system, which are not the study's tables whatever their names.</summary>
    public IReadOnlyCollection<string> SourceFiles { get; init; } = [];

    public static string DefaultFile(TableSchema schema) => $"{schema.Name}.csv";

    /// <summary>Every file that a table is looked for in, best first, unless the study file names another.</summary>
    public static string[] DefaultFiles(TableSchema schema, bool isRequired)
    {
        // A workbook such as storage.xlsx may be anything, so it counts only where the study cannot do without it.
        string[] lastResorts = isRequired ? [".tsv", .. Workbook.Extensions] : [];
        string[] extensions = [".csv", ParquetTable.Extension, .. lastResorts];
        return Array.ConvertAll(extensions, extension => schema.Name + extension);
    }

    public IReadOnlyList<Row> Rows(TableSchema schema) => Open(schema)?.Rows ?? [];

    /// <summary>The table; null if an optional one is absent, or once the reason is among the findings.</summary>
    public Table? Open(TableSchema schema, bool isRequired = false)
    {
        if (source is ITableSource readyMade)
            return readyMade.OpenTable(schema, isRequired, findings);
        if (given?[schema.Name] is { } entry)
            return OpenAsGiven(entry, schema, isRequired);
        if (WorkbookFile is not null)
            return OpenDefaultSheet(WorkbookFile, schema, isRequired);
        return OpenDefaultFile(schema, isRequired);
    }

    public void WarnOfUnreadSheets()
    {
        foreach (Workbook book in workbooks.Values.OfType<Workbook>())
        {
            string[] unread = [.. book.UnreadSheets.Select(Spelling.Quote)];
            string listed = NameLists.FirstFew(unread, UnreadSheetsListed);
            if (unread.Length > 0)
                findings.Warn(new InputPlace(book.File), $"sheets that are not read: {listed}.");
        }
    }

    public void Dispose()
    {
        foreach (Workbook? book in workbooks.Values)
            book?.Dispose();
    }

    /// <summary>Opens a table whose entry in the study file holds its rows, names its file, or maps one.</summary>
    private Table? OpenAsGiven(JsonItem entry, TableSchema schema, bool isRequired)
    {
        if (entry.IsArray)
            return isRequired || entry.Children.Count > 0 ? JsonTable.Read(entry, schema, findings) : null;
        if (entry.IsObject)
            return MappingReader.Read(entry, schema, findings) is { } mapping
                ? OpenMapped(mapping, schema, isRequired)
                : null;

        if (string.IsNullOrWhiteSpace(entry.Text))
        {
            findings.Reject(entry.Place, "expected the name of a file, a mapping in { }, or a list of rows in [ ].");
            return null;
        }
        return entry.AsText(findings) is { } file ? OpenFile(file, schema, TableMapping.None) : null;
    }

    private Table? OpenMapped(TableMapping mapping, TableSchema schema, bool isRequired)
    {
        string file = mapping.File ?? WorkbookFile ?? FileOf(schema, isRequired);
        if (mapping.Sheet is not null && file != WorkbookFile && !Workbook.IsWorkbookFile(file))
        {
            findings.Reject(mapping.Place, $"a sheet is named, but {file} is not a workbook.");
            return null;
        }
        return OpenFile(file, schema, mapping with { IsSource = mapping.File is null && WorkbookFile is not null });
    }

    private Table? OpenFile(string file, TableSchema schema, TableMapping mapping)
    {
        if (mapping.IsSource || Workbook.IsWorkbookFile(file))
            return OpenWorkbook(file)?.Read(schema, mapping, findings);
        if (ParquetTable.IsParquetFile(file))
            return ParquetTable.Read(source, file, schema, findings, mapping);
        return CsvTable.Read(source, file, schema, findings, mapping);
    }

    private Table? OpenDefaultSheet(string workbookFile, TableSchema schema, bool isRequired)
    {
        string csvFile = DefaultFile(schema);
        if (LooksForFiles && source.Has(csvFile))
        {
            findings.Warn(
                new InputPlace(csvFile),
                $"it is not read, since the tables come from {workbookFile}. To use it, name it under \"tables\"."
            );
        }

        if (OpenWorkbook(workbookFile) is not { } book)
            return null;
        return isRequired || book.Has(schema)
            ? book.Read(schema, new TableMapping { IsSource = true }, findings)
            : null;
    }

    private Table? OpenDefaultFile(TableSchema schema, bool isRequired)
    {
        string file = FileOf(schema, isRequired);
        return isRequired || IsTableOfStudy(file) ? OpenFile(file, schema, TableMapping.None) : null;
    }

    /// <summary>The first of the table's files that is there, or else its CSV file.</summary>
    private string FileOf(TableSchema schema, bool isRequired) =>
        Array.Find(DefaultFiles(schema, isRequired), IsTableOfStudy) ?? DefaultFile(schema);

    private bool IsTableOfStudy(string file) => LooksForFiles && !SourceFiles.Contains(file) && source.Has(file);

    private Workbook? OpenWorkbook(string file)
    {
        if (!workbooks.TryGetValue(file, out Workbook? book))
        {
            book = Workbook.Open(source, file, findings);
            workbooks[file] = book;
        }
        return book;
    }
}
