using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Finds each table of a study: where the study file says, or else under its own name.</summary>
/// <param name="source">The study's files.</param>
/// <param name="given">The study file's "tables".</param>
/// <param name="findings">Told of a table that cannot be read.</param>
internal sealed class TableFinder(IFileSource source, JsonItem? given, Findings findings) : IDisposable
{
    private readonly Dictionary<string, Workbook?> workbooks = [];
    private readonly List<(Workbook Book, TableSchema Schema)> sheetsRead = [];

    /// <summary>The workbook whose sheets stand in place of CSV files.</summary>
    public string? WorkbookFile { get; init; }

    /// <summary>False for a network file that is named alone, which has nothing to do with the files beside it.</summary>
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

        JsonItem? item = given?[schema.Name];
        if (item is null && WorkbookFile is not null)
        {
            if (LooksForFiles && source.Has(DefaultFile(schema)))
                findings.Warn(
                    new InputPlace(DefaultFile(schema)),
                    $"it is not read, since the tables come from {WorkbookFile}. To use it, name it under \"tables\"."
                );
            return Book(WorkbookFile) is { } book && (isRequired || book.Has(schema)) ? ReadSheet(book, schema) : null;
        }
        if (item is null)
            return
                isRequired
                || (LooksForFiles && !SourceFiles.Contains(DefaultFile(schema)) && source.Has(DefaultFile(schema)))
                ? CsvTable.Read(source, DefaultFile(schema), schema, findings)
                : null;
        if (item.IsArray)
            return isRequired || item.Children.Count > 0 ? JsonTable.Read(item, schema, findings) : null;

        if (item.IsObject || string.IsNullOrWhiteSpace(item.Text))
            findings.Reject(item.Place, "expected the name of a CSV file or a workbook, or a list of rows in [ ].");
        else if (item.AsText(findings) is { } file)
            return !Workbook.IsWorkbookFile(file) ? CsvTable.Read(source, file, schema, findings)
                : Book(file) is { } book ? ReadSheet(book, schema)
                : null;
        return null;
    }

    public void WarnOfUnreadSheets()
    {
        foreach (
            IGrouping<Workbook, TableSchema> read in sheetsRead.GroupBy(sheet => sheet.Book, sheet => sheet.Schema)
        )
        {
            if (
                read
                    .Key.SheetNames.Where(name => !read.Any(schema => Workbook.Holds(name, schema)))
                    .Select(Spelling.Quote)
                    .ToArray()
                is [_, ..] unread
            )
                findings.Warn(new InputPlace(read.Key.File), $"sheets that are not read: {Spelling.Some(unread, 20)}.");
        }
    }

    public void Dispose()
    {
        foreach (Workbook? book in workbooks.Values)
            book?.Dispose();
    }

    private Workbook? Book(string file) =>
        workbooks.TryGetValue(file, out Workbook? book)
            ? book
            : workbooks[file] = Workbook.Open(source, file, findings);

    private Table? ReadSheet(Workbook book, TableSchema schema)
    {
        sheetsRead.Add((book, schema));
        return book.Read(schema, findings);
    }
}
