using System.Text.Json.Nodes;
using Reliability.Tests.Support;
using static Reliability.Tests.Functions.PipelineClient;

namespace Reliability.Tests.Functions;

[Collection(nameof(SharedPipeline))]
public sealed class NightlyTests(SharedPipeline.Fixture pipeline)
{
    private const string Criteria = """ "criteria": { "loleHoursPerYear": 15 } """;

    [Fact]
    public async Task A_night_runs_every_case_and_reports_changes_breaches_and_failures()
    {
        PipelineClient client = pipeline.Client;
        await client.Store.Nightly.WriteAsync("a bad one.json", "{"u8.ToArray());
        await client.Store.Nightly.WriteAsync("growing.zip", Zip("rts79", Criteria));
        await client.Store.Nightly.WriteAsync("steady.zip", Zip("rbts", Criteria));
        await client.Store.Nightly.WriteAsync(
            "tomorrow.zip",
            Zip("rts79", """ "settings": { "kind": "operating-risk", "load": 2004, "cgrrLimit": 0.003 } """)
        );
        JsonNode first = await RunNightAsync(0);

        byte[] grown = Zip("rts79", Criteria, text => text.Replace("\n18,333", "\n18,433", StringComparison.Ordinal));
        await client.Store.Nightly.WriteAsync("growing.zip", grown);
        JsonNode second = await RunNightAsync(1);

        Assert.Equal((0, 1), ((int)first["breaches"]!, (int)first["failures"]!));
        Assert.Equal((1, 1), ((int)second["breaches"]!, (int)second["failures"]!));
        Assert.Equal(
            [null, true, false, null],
            second["cases"]!.AsArray().Select(one => (bool?)one!["changes"]?["loleHoursPerYear"]!["significant"])
        );
        Assert.Equal(2701.18317e-6, (double)second["cases"]![3]!["operatingRisk"]!["cgrr"]!, 0.000005e-6);
        string id = (string)second["cases"]![1]!["studyId"]!;
        Assert.StartsWith($"{second["run"]}-growing-", id, StringComparison.Ordinal);
        AssertSameResult((await RunLocallyAsync("growing.zip", grown)).Output, await client.ReadAsync(id));
        Assert.Matches(
            @"a bad one.json, line 1[\s\S]*limit of 15 h/yr: BREACHED"
                + @"[\s\S]*UP from[\s\S]*: met\.[\s\S]*1 in 370\. The CGRR is within",
            await client.ReadAsync($"nightly/{second["run"]}", "summary.txt")
        );

        async Task<JsonNode> RunNightAsync(int earlier)
        {
            // Runs are named by the second.
            await Task.Delay(1000);
            (await pipeline.Emulator.Http.PostAsync("admin/functions/Nightly", null)).EnsureSuccessStatusCode();
            return await SummaryAsync(client, earlier);
        }
    }

    [Fact, LongCheck]
    public async Task The_timer_fires_on_its_schedule()
    {
        await using EmulatorProcess emulator = await EmulatorProcess.StartAsync(
            [],
            new Dictionary<string, string> { ["NightlySchedule"] = "*/3 * * * * *" }
        );

        Assert.Empty((await SummaryAsync(new(emulator.ConnectionString), 0))["cases"]!.AsArray());
    }

    private static async Task<JsonNode> SummaryAsync(PipelineClient client, int earlier)
    {
        string name = await UntilAsync(async () =>
            (await client.Store.Results.ListAsync("nightly/"))
                .Where(name => name.EndsWith(".json", StringComparison.Ordinal))
                .ElementAtOrDefault(earlier)
        );
        return JsonNode.Parse(await client.Store.Results.ReadAsync(name))!;
    }
}
