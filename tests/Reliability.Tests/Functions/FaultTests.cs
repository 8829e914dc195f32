using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Reliability.Storage;
using Reliability.Tests.Support;
using static Reliability.Tests.Functions.PipelineClient;

namespace Reliability.Tests.Functions;

/// <summary>Each test has its own storage, which outlives its hosts.</summary>
[LongCheck]
public sealed class FaultTests
{
    [Fact]
    public async Task Killing_the_host_that_owns_a_study_loses_no_block_and_counts_none_twice()
    {
        Dictionary<string, string> limits = new(SmallBlocks)
        {
            ["Reliability__MaxBlockSeconds"] = "0.3",
            ["Reliability__MaxBlocksInFlight"] = "6",
        };
        byte[] zip = Zip("rts79", """ "settings": { "method": "plain", "years": 150000 } """);
        await using EmulatorProcess storage = await EmulatorProcess.StartAsync("--no-host");
        await using EmulatorProcess owner = await EmulatorProcess.StartAsync(
            ["--storage", storage.ConnectionString],
            limits
        );
        await using EmulatorProcess other = await EmulatorProcess.StartAsync(
            ["--storage", storage.ConnectionString],
            limits
        );
        PipelineClient client = new(storage.ConnectionString);

        string id = await client.UploadAsync("killed.zip", zip);

        // The batches before this one search for the ways to fail, simulate a first round, and learn from it.
        await owner.WaitForOutputAsync("items of batch 7 from");
        await owner.KillAsync();
        Assert.Equal(StudyState.Running, (await client.Store.GetAsync(id))!.State);

        Assert.Equal(StudyState.Completed, (await client.EndOfAsync(id)).State);
        AssertSameResult((await RunLocallyAsync("killed.zip", zip)).Output, await client.ReadAsync(id));
    }

    [Fact]
    public async Task A_transient_storage_error_at_each_kind_of_step_changes_nothing()
    {
        string[] steps =
        [
            "GET .*/case ",
            "PUT .*/batch-[0-9]+-from-[1-9]",
            "GET .*/batch-[0-9]+-from-[1-9]",
            "PUT .*/batch-[0-9]+-to-",
            "PUT .*/result.json ",
            "DELETE .*/case ",
        ];
        ConcurrentDictionary<string, bool> failed = [];
        byte[] zip = Zip("rbts", """ "settings": { "method": "plain", "years": 30000 } """);
        await using EmulatorProcess storage = await EmulatorProcess.StartAsync("--no-host");
        using FaultyProxy proxy = new(storage.ConnectionString, request =>
            steps.Any(step => Regex.IsMatch(Uri.UnescapeDataString(request), step) && failed.TryAdd(step, true))
        );
        await using EmulatorProcess host = await EmulatorProcess.StartAsync(
            ["--storage", storage.ConnectionString, "--worker-storage", proxy.Connection],
            SmallBlocks
        );
        PipelineClient client = new(storage.ConnectionString);

        string id = await client.UploadAsync("shaky.zip", zip);

        Assert.Equal(StudyState.Completed, (await client.EndOfAsync(id)).State);
        Assert.Equal(steps.Order(StringComparer.Ordinal), failed.Keys.Order(StringComparer.Ordinal));
        AssertSameResult((await RunLocallyAsync("shaky.zip", zip)).Output, await client.ReadAsync(id));
    }
}
