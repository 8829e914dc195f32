using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The SourceData folder of RTS-GMLC, which holds its tables and points to its series.</summary>
internal sealed class RtsSourceData(IFileSource source, string folder, Findings findings)
{
    public const string BusTable = "bus.csv";
    public const string UnitTable = "gen.csv";
    public const string BranchTable = "branch.csv";
    public const string LinkTable = "dc_branch.csv";
    public const string StorageTable = "storage.csv";

    /// <summary>Where the tables may be, relative to the folder that the user names.</summary>
    private static readonly string[] Locations = ["RTS_Data/SourceData", "SourceData", ""];

    /// <summary>
    /// The folders of the series, as they are spelled on disk. The published pointers say HYDRO, which only some file
    /// systems forgive.
    /// </summary>
    private static readonly string[] SeriesFolders = ["CSP", "Hydro", "Load", "PV", "RTPV", "WIND"];

    /// <summary>The files of the tables that have been read.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>
    /// Where the tables are, given their folder or one of the two above it; null if they are not there.
    /// </summary>
    public static string? Find(IFileSource source, string folder)
    {
        foreach (string location in Locations)
        {
            string candidate = Join(folder, location);
            if (source.Has(Join(candidate, UnitTable)) && source.Has(Join(candidate, BusTable)))
                return candidate;
        }
        return null;
    }

    public InputPlace PlaceOf(string table) => new(Join(folder, table));

    /// <summary>Reads each row of a table. Its many columns for cost, emissions and dynamics draw no warning.</summary>
    public void ReadRows(string table, Column[] columns, Action<Row> read)
    {
        string file = Join(folder, table);
        Files.Add(file);

        // The table has findings of its own, of which only the problems are passed on.
        Findings ofTable = new();
        Table? opened = CsvTable.Read(source, file, new TableSchema(table, columns), ofTable);
        foreach (Row row in opened?.Rows ?? [])
            read(row);
        foreach (InputProblem problem in ofTable.ToException().Problems)
            findings.Reject(new InputPlace(problem.File, problem.Line, problem.Column), problem.Cause);
    }

    /// <summary>The series file that a pointer names; null once the reason is among the findings.</summary>
    public Table? OpenSeries(string fileInPointer, Column[] columns)
    {
        string file = Join(folder, fileInPointer);
        string respelled = string.Join('/', file.Split('/').Select(SpelledAsOnDisk));
        if (!source.Has(file) && source.Has(respelled))
            file = respelled;
        return CsvTable.Read(source, file, new TableSchema("series", columns), findings);
    }

    private static string SpelledAsOnDisk(string partOfPath) =>
        Array.Find(SeriesFolders, name => name.Equals(partOfPath, StringComparison.OrdinalIgnoreCase)) ?? partOfPath;

    private static string Join(string folder, string name)
    {
        string path = folder.Length == 0 ? name : $"{folder}/{name}";
        return RelativeName.Confine(path) ?? path;
    }
}
