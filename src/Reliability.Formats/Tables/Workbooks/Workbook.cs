using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>A spreadsheet's file whose sheets are named as the tables that they hold.</summary>
internal sealed class Workbook(string file, IWorkbookFormat format) : IDisposable
{
    private const int SheetNamesListed = 30;

    private readonly HashSet<string> sheetsRead = [];

    public static IReadOnlyList<string> Extensions { get; } = [".xlsx", ".xlsm", ".xls"];

    public string File => file;

    public IReadOnlyList<string> SheetNames => format.SheetNames;

    /// <summary>The sheets that no table came from; none if no table came from the workbook at all.</summary>
    public IEnumerable<string> UnreadSheets => sheetsRead.Count == 0 ? [] : SheetNames.Except(sheetsRead);

    public static bool IsWorkbookFile(string name) =>
        Extensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The workbook, or null once the reason is among the findings.</summary>
    public static Workbook? Open(IFileSource source, string file, Findings findings)
    {
        if (source.ReadBytes(file, findings) is not { } bytes)
            return null;
        return UnlessDamaged(() => new Workbook(file, FormatOf(bytes)), file, findings);
    }

    public bool Has(TableSchema schema) => SheetNames.Any(name => Holds(name, schema));

    /// <summary>Whether a sheet's name is the table's, whatever its case and spacing.</summary>
    public static bool Holds(string sheetName, TableSchema schema) =>
        Spelling.Fold(sheetName) == Spelling.Fold(schema.Name);

    /// <summary>
    /// The table on the sheet that the mapping names, or else on that of its own name. Its rows can be read until the
    /// workbook is disposed of.
    /// </summary>
    public Table? Read(TableSchema schema, TableMapping mapping, Findings findings)
    {
        string wanted = mapping.Sheet ?? schema.Name;
        int[] found = [.. Enumerable.Range(0, SheetNames.Count).Where(at => IsNamed(SheetNames[at], wanted))];

        // A workbook that is named for one table alone needs no name for its only sheet.
        if (SheetNames.Count == 1 && mapping is { IsSource: false, Sheet: null })
            found = [0];
        if (found is not [int position])
        {
            string howMany = found.Length == 0 ? "no sheet is" : "several sheets are";
            string listed = string.Join(", ", SheetNames.Take(SheetNamesListed).Select(Spelling.Quote));
            findings.Reject(new InputPlace(file), $"{howMany} named {wanted}. The sheets are {listed}.");
            return null;
        }

        string name = SheetNames[position];
        sheetsRead.Add(name);
        Sheet? sheet = UnlessDamaged(() => format.Read(position, $"{file}, sheet {name}"), file, findings);
        return sheet is null ? null : new SheetLayout(schema, mapping with { File = file }, findings).ToTable(sheet);
    }

    public void Dispose() => format.Dispose();

    private static bool IsNamed(string sheetName, string wanted) => Spelling.Fold(sheetName) == Spelling.Fold(wanted);

    /// <summary>The content tells the format, since programs often give a workbook the other's extension.</summary>
    private static IWorkbookFormat FormatOf(byte[] bytes)
    {
        if (bytes.AsSpan().StartsWith("PK"u8))
            return new XlsxWorkbook(bytes);
        if (bytes.AsSpan().StartsWith(CompoundFile.Signature))
            return new XlsWorkbook(bytes);

        throw new InvalidDataException(
            bytes.Length == 0 ? "The file is empty." : "It is of another format. Save it as .xlsx, or as CSV."
        );
    }

    private static T? UnlessDamaged<T>(Func<T> read, string file, Findings findings)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (XlsxWorkbook.IsDamage(failure))
        {
            findings.Reject(new InputPlace(file), Sheet.DamageOfWorkbook(failure));
            return null;
        }
    }
}
