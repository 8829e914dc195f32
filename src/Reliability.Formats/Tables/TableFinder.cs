using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Tables;

/// <summary>Finds each table of a study: where the study file says, or else under its own name.</summary>
/// <param name="source">The study's files.</param>
/// <param name="given">The study file's "tables".</param>
/// <param name="findings">Told of a table that cannot be read.</param>
internal sealed class TableFinder(IFileSource source, JsonItem? given, Findings findings) : IDisposable
{
    private const int UnreadSheetsListed = 20;

    /// <summary>Each workbook by its file. One that cannot be opened is null, so that it is reported once.</summary>
    private readonly Dictionary<string, Workbook?> workbooks = [];
    private readonly List<(Workbook Book, TableSchema Schema)> sheetsRead = [];

    /// <summary>The workbook whose sheets stand in place of CSV files.</summary>
    public string? WorkbookFile { get; init; }

    /// <summary>
    /// False for a network file that is named alone, which has nothing to do with the files beside it.
    /// </summary>
    public bool LooksForFiles { get; init; } = true;

    /// <summary>The files of an imported system, which are not the study's tables whatever their names.</summary>
    public IReadOnlyCollection<string> SourceFiles { get; init; } = [];

    public static string DefaultFile(TableSchema schema) => $"{schema.Name}.csv";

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
        ILookup<Workbook, TableSchema> tablesByBook = sheetsRead.ToLookup(sheet => sheet.Book, sheet => sheet.Schema);
        foreach (IGrouping<Workbook, TableSchema> tablesRead in tablesByBook)
            WarnOfUnreadSheets(tablesRead.Key, tablesRead);
    }

    public void Dispose()
    {
        foreach (Workbook? book in workbooks.Values)
            book?.Dispose();
    }

    /// <summary>Opens a table whose entry in the study file holds its rows or names its file.</summary>
    private Table? OpenAsGiven(JsonItem entry, TableSchema schema, bool isRequired)
    {
        if (entry.IsArray)
            return isRequired || entry.Children.Count > 0 ? JsonTable.Read(entry, schema, findings) : null;

        if (entry.IsObject || string.IsNullOrWhiteSpace(entry.Text))
        {
            findings.Reject(entry.Place, "expected the name of a CSV file or a workbook, or a list of rows in [ ].");
            return null;
        }

        if (entry.AsText(findings) is not { } file)
            return null;
        if (!Workbook.IsWorkbookFile(file))
            return CsvTable.Read(source, file, schema, findings);
        return OpenWorkbook(file) is { } book ? ReadSheet(book, schema) : null;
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
        return isRequired || book.Has(schema) ? ReadSheet(book, schema) : null;
    }

    private Table? OpenDefaultFile(TableSchema schema, bool isRequired)
    {
        string file = DefaultFile(schema);
        return isRequired || IsTableOfStudy(file) ? CsvTable.Read(source, file, schema, findings) : null;
    }

    private bool IsTableOfStudy(string file) => LooksForFiles && !SourceFiles.Contains(file) && source.Has(file);

    private void WarnOfUnreadSheets(Workbook book, IEnumerable<TableSchema> tablesRead)
    {
        string[] unread = [.. book.SheetNames.Where(name => !IsRead(name)).Select(Spelling.Quote)];
        if (unread.Length == 0)
            return;

        string listed = NameLists.FirstFew(unread, UnreadSheetsListed);
        findings.Warn(new InputPlace(book.File), $"sheets that are not read: {listed}.");

        bool IsRead(string sheetName) => tablesRead.Any(schema => Workbook.Holds(sheetName, schema));
    }

    private Workbook? OpenWorkbook(string file)
    {
        if (!workbooks.TryGetValue(file, out Workbook? book))
        {
            book = Workbook.Open(source, file, findings);
            workbooks[file] = book;
        }
        return book;
    }

    private Table? ReadSheet(Workbook book, TableSchema schema)
    {
        sheetsRead.Add((book, schema));
        return book.Read(schema, findings);
    }
}
