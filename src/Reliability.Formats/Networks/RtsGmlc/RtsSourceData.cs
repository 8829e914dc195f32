using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The SourceData folder of RTS-GMLC, which holds its tables and points to its series.</summary>
internal sealed class RtsSourceData(IFileSource source, string folder, Findings findings)
{
    private static readonly string[] Locations = ["RTS_Data/SourceData", "SourceData", ""];

    /// <summary>As they are spelled on disk. The published pointers say HYDRO, which only some file systems forgive.</summary>
    private static readonly string[] SeriesFolders = ["CSP", "Hydro", "Load", "PV", "RTPV", "WIND"];

    /// <summary>The files of the tables that have been read.</summary>
    public HashSet<string> Files { get; } = [];

    /// <summary>Where the tables are, given their folder or one of the two above it; null if they are not there.</summary>
    public static string? Find(IFileSource source, string folder) =>
        Locations
            .Select(location => Join(folder, location))
            .FirstOrDefault(found => source.Has(Join(found, "gen.csv")) && source.Has(Join(found, "bus.csv")));

    public InputPlace PlaceOf(string table) => new(Join(folder, table));

    /// <summary>Reads each row of a table. Its many columns for cost, emissions and dynamics draw no warning.</summary>
    public void Each(string table, Column[] columns, Action<Row> read)
    {
        Findings own = new();
        Files.Add(Join(folder, table));
        foreach (Row row in CsvTable.Read(source, Join(folder, table), new(table, columns), own)?.Rows ?? [])
            read(row);
        foreach (InputProblem problem in own.ToException().Problems)
            findings.Reject(new(problem.File, problem.Line, problem.Column), problem.Cause);
    }

    /// <summary>The series file that a pointer names.</summary>
    public Table? Series(string pointer, Column[] columns)
    {
        string file = Join(folder, pointer);
        string respelled = string.Join(
            '/',
            file.Split('/')
                .Select(part =>
                    Array.Find(SeriesFolders, name => name.Equals(part, StringComparison.OrdinalIgnoreCase)) ?? part
                )
        );
        return CsvTable.Read(
            source,
            !source.Has(file) && source.Has(respelled) ? respelled : file,
            new("series", columns),
            findings
        );
    }

    private static string Join(string folder, string name)
    {
        string path = folder.Length == 0 ? name : $"{folder}/{name}";
        return RelativeName.Confine(path) ?? path;
    }
}
