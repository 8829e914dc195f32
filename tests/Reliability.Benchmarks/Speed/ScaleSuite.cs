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
                (StudyResult result, double seconds, double megabytes) = PublishedTool.Run(
                    name == "tiled10000" ? Tile() : Bench.CaseFolder(name),
                    "--method",
                    method,
                    "--years",
                    years,
                    "--threads",
                    2
                );
                Bench.Row(name, $"{result.Buses.Count:N0}", method, $"{years:N0}", $"{seconds:F1}", $"{megabytes:N0}");
            }
        }
        return Task.CompletedTask;
    }

    /// <summary>Writes a ring of copies of the 2,000-bus grid, joined where its strongest lines start.</summary>
    private static string Tile()
    {
        string source = Bench.CaseFolder("activsg2000"),
            folder = Directory.CreateDirectory("artifacts/tiled10000").FullName;
        File.WriteAllLines(Path.Combine(folder, "load.csv"), File.ReadLines(Path.Combine(source, "load.csv")));
        foreach (
            (string table, int idColumns) in new[] { ("buses.csv", 1), ("generators.csv", 2), ("branches.csv", 3) }
        )
        {
            string[] lines = File.ReadAllLines(Path.Combine(source, table));
            IEnumerable<string> copies = Enumerable
                .Range(0, Copies)
                .SelectMany(copy =>
                    lines
                        .Skip(1)
                        .Select(line =>
                            string.Join(
                                ',',
                                line.Split(',').Select((cell, column) => column < idColumns ? $"{copy}-{cell}" : cell)
                            )
                        )
                );
            File.WriteAllLines(Path.Combine(folder, table), [lines[0], .. copies]);
        }

        string[] hubs =
        [
            .. StudyFile
                .Load(source)
                .System.Branches.OrderByDescending(branch => branch.RatingMw)
                .Select(branch => branch.From)
                .Distinct()
                .Take(TiesBetweenCopies),
        ];
        File.AppendAllLines(
            Path.Combine(folder, "branches.csv"),
            Enumerable
                .Range(0, Copies)
                .SelectMany(copy =>
                    hubs.Select(hub => $"T{copy}-{hub},{copy}-{hub},{(copy + 1) % Copies}-{hub},0.02,2000,0.4,11,0")
                )
        );
        return folder;
    }
}
