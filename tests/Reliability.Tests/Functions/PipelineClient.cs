using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Reliability.Storage;
using Reliability.Tests.Support;

namespace Reliability.Tests.Functions;

/// <summary>What the end-to-end tests do to a running pipeline, and how they check it.</summary>
internal sealed class PipelineClient(string connection)
{
    /// <summary>Blocks so short that even RTS-79 is trained and simulated in several waves.</summary>
    public static IReadOnlyDictionary<string, string> SmallBlocks { get; } =
        new Dictionary<string, string>
        {
            ["Reliability__MinBlockSeconds"] = "0.002",
            ["Reliability__MaxBlockSeconds"] = "0.04",
            ["Reliability__MaxBlocksInFlight"] = "3",
            ["Reliability__MaxYears"] = "50000000",
        };

    public StudyStore Store { get; } = new(new(connection));

    /// <summary>The tables of a sample and a study file with the given members, zipped.</summary>
    public static byte[] Zip(string sample, string members = "", Func<string, string>? edit = null)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in Files(sample, members))
            {
                using StreamWriter writer = new(zip.CreateEntry(name).Open());
                writer.Write(edit?.Invoke(text) ?? text);
            }
        }
        return bytes.ToArray();
    }

    /// <summary>The study file is last.</summary>
    public static IEnumerable<(string Name, string Text)> Files(string sample, string members = "") =>
        Directory
            .GetFiles(Repository.Sample(sample), "*.csv")
            .Select(path => (Path.GetFileName(path), File.ReadAllText(path)))
            .Append(("study.json", $$"""{ "formatVersion": 1, {{members}} }"""));

    /// <summary>What the command line makes of a file.</summary>
    public static async Task<Outcome> RunLocallyAsync(string name, byte[] content, params string[] options)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("reliability-");
        try
        {
            await File.WriteAllBytesAsync(Path.Combine(folder.FullName, name), content);
            return await Tool.RunAsync(["run", Path.Combine(folder.FullName, name), "--json", .. options]);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The same JSON, with every number equal to 9 digits.</summary>
    public static void AssertSameResult(string expected, string actual)
    {
        Assert.NotNull(JsonNode.Parse(expected)!["inputHash"]);
        Compare(JsonNode.Parse(expected), JsonNode.Parse(actual));

        static void Compare(JsonNode? a, JsonNode? b)
        {
            if (a is JsonObject members)
            {
                Assert.Equal(members.Select(member => member.Key), b!.AsObject().Select(member => member.Key));
                Assert.All(members, member => Compare(member.Value, b[member.Key]));
            }
            else if (a is JsonArray items)
            {
                Assert.Equal(items.Count, b!.AsArray().Count);
                Assert.All(items, (item, i) => Compare(item, b[i]));
            }
            else if (a!.GetValueKind() == JsonValueKind.Number)
            {
                Assert.Equal((double)a, (double)b!, 1e-9 * Math.Abs((double)a));
            }
            else
            {
                Assert.Equal(a.ToJsonString(), b!.ToJsonString());
            }
        }
    }

    /// <summary>Polls until there is an answer. The limit is only there to turn a hang into a failure.</summary>
    public static async Task<T> UntilAsync<T>(Func<Task<T?>> look)
        where T : class
    {
        for (Stopwatch waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromMinutes(6); await Task.Delay(200))
        {
            if (await look() is T found)
                return found;
        }
        throw new TimeoutException("The pipeline did not get there.");
    }

    public async Task<StudyStatus[]> StudiesOfAsync(string blob) =>
        [
            .. (await Store.ListAsync(null, 1000))
                .Where(status => status.Case == blob)
                .OrderBy(status => status.Submitted),
        ];

    /// <summary>Uploads a case, and waits for it to be given a study that it did not have before.</summary>
    public async Task<string> UploadAsync(string name, byte[] content)
    {
        int before = (await StudiesOfAsync($"cases/{name}")).Length;
        await Store.Cases.WriteAsync(name, content);
        return (await UntilAsync(async () => (await StudiesOfAsync($"cases/{name}")).ElementAtOrDefault(before))).Id;
    }

    /// <summary>Waits for a study to end and for its working blobs to go.</summary>
    public Task<StudyStatus> EndOfAsync(string id) =>
        UntilAsync(async () =>
            await Store.GetAsync(id) is { HasEnded: true } status && await Store.Work.ListAsync(id) is []
                ? status
                : null
        );

    public async Task<string> ReadAsync(string folder, string file = "result.json") =>
        Encoding.UTF8.GetString(
            await Store.Results.ReadAsync($"{folder}/{file}")
                ?? throw new FileNotFoundException($"{folder}/{file}: {await Store.GetAsync(folder)}")
        );

    public Task<Outcome> CommandAsync(params string[] arguments) =>
        Tool.RunAsync([.. arguments, "--storage", connection]);
}
