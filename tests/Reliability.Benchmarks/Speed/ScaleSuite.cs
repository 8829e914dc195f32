using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Speed;

/// <summary>Time and memory of the whole process against the size of the grid and the number of years.</summary>
internal static class ScaleSuite
{
    private const int Copies = 5;
    private const int TiesBetweenCopies = 8;

    public static Task RunAsync(Bench bench)
    {
        Bench.Table("Whole process, two threads", "case", "buses", "method", "years", "seconds", "peak MB");
        (string Name, string Method, int Years)[] cases =
        [
            ("rts79", "plain", 60_000),
            ("rts96", "plain", 20_000),
            ("activsg500", "plain", 1000),
            ("activsg2000", "plain", 100),
            ("activsg2000", "cross-entropy", 20),
            ("tiled10000", "plain", 4),
        ];
        foreach ((string name, string method, int usual) in cases.Where(row => bench.Wants(row.Name)))
        {
            foreach (int years in new[] { usual, 10 * usual })
            {
                string folder = name == "tiled10000" ? Tile() : Bench.CaseFolder(name);
                object[] arguments = [folder, "--method", method, "--years", years, "--threads", 2];
                (StudyResult result, double seconds, double megabytes) = PublishedTool.Run(arguments);
                Bench.Row(name, $"{result.Buses.Count:N0}", method, $"{years:N0}", $"{seconds:F1}", $"{megabytes:N0}");
            }
        }
        return Task.CompletedTask;
    }

    /// <summary>Writes a ring of copies of the 2,000-bus grid, joined where its strongest lines start.</summary>
    private static string Tile()
    {
        string source = Bench.CaseFolder("activsg2000");
        string folder = Directory.CreateDirectory("artifacts/tiled10000").FullName;
        File.WriteAllLines(Path.Combine(folder, "load.csv"), File.ReadLines(Path.Combine(source, "load.csv")));
        TileTable("buses.csv", idColumns: 1);
        TileTable("generators.csv", idColumns: 2);
        TileTable("branches.csv", idColumns: 3);

        string[] hubs =
        [
            .. StudyFile
                .Load(source)
                .System.Branches.OrderByDescending(branch => branch.RatingMw)
                .Select(branch => branch.From)
                .Distinct()
                .Take(TiesBetweenCopies),
        ];
        File.AppendAllLines(Path.Combine(folder, "branches.csv"), Enumerable.Range(0, Copies).SelectMany(TiesFrom));
        return folder;

        void TileTable(string table, int idColumns)
        {
            string[] lines = File.ReadAllLines(Path.Combine(source, table));
            List<string> tiled = [lines[0]];
            for (int copy = 0; copy < Copies; copy++)
                tiled.AddRange(lines.Skip(1).Select(line => InCopy(line, copy, idColumns)));
            File.WriteAllLines(Path.Combine(folder, table), tiled);
        }

        IEnumerable<string> TiesFrom(int copy) =>
            hubs.Select(hub => $"T{copy}-{hub},{copy}-{hub},{(copy + 1) % Copies}-{hub},0.02,2000,0.4,11,0");
    }

    /// <summary>A row of a table, with the number of its copy before each of its ids.</summary>
    private static string InCopy(string line, int copy, int idColumns) =>
        string.Join(',', line.Split(',').Select((cell, column) => column < idColumns ? $"{copy}-{cell}" : cell));
}
