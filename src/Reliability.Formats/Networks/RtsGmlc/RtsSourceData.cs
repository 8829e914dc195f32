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

    /// <summary>The tables of the layout that have no bearing on adequacy.</summary>
    private static readonly string[] TablesPassedOver =
    [
        "reserves.csv",
        "simulation_objects.csv",
        "initial_status.csv",
    ];

    /// <summary>The files that belong to the system: those that have been read, and those that need not be.</summary>
    public HashSet<string> Files { get; } = [.. TablesPassedOver.Select(table => Join(folder, table))];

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

    public bool Has(string table) => source.Has(Join(folder, table));

    /// <summary>The rows of a table. Its many columns for cost, emissions and dynamics draw no warning.</summary>
    public IReadOnlyList<Row> Rows(string table, Column[] columns)
    {
        string file = Join(folder, table);
        Files.Add(file);
        TableSchema schema = new(table, columns) { ExpectsOtherColumns = true };
        return CsvTable.Read(source, file, schema, findings)?.Rows ?? [];
    }

    /// <summary>The rows of a table that a folder may lack.</summary>
    public IReadOnlyList<Row> OptionalRows(string table, Column[] columns) => Has(table) ? Rows(table, columns) : [];

    /// <summary>Counts a series among the files of the system, whether or not it is read.</summary>
    public void AddSeriesFile(string fileInPointer) => Files.Add(Join(folder, fileInPointer));

    /// <summary>The series file that a pointer names; null once the reason is among the findings.</summary>
    public Table? OpenSeries(string fileInPointer, Column[] columns) =>
        CsvTable.Read(source, Join(folder, fileInPointer), new TableSchema("series", columns), findings);

    private static string Join(string folder, string name)
    {
        string path = folder.Length == 0 ? name : $"{folder}/{name}";
        return RelativeName.Confine(path) ?? path;
    }
}
