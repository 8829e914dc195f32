using Reliability.Tests.Support;
using static Reliability.Tests.Functions.PipelineClient;

namespace Reliability.Tests.Functions;

[Collection(nameof(SharedPipeline))]
public sealed class SubmitCommandTests(SharedPipeline.Fixture pipeline)
{
    private readonly PipelineClient client = pipeline.Client;

    [Fact, LongCheck]
    public async Task Submit_with_wait_prints_and_saves_what_run_does()
    {
        using StudyFolder scratch = new();
        string[] arguments =
        [
            Repository.Sample("rts79"),
            "--json",
            "--method",
            "auto",
            "--load-scale",
            "0.6",
            "--cov",
            "0.1",
        ];

        Outcome remote = await client.CommandAsync(["submit", .. arguments, "--wait", "--out", scratch.PathOf("out")]);

        Assert.Equal(0, remote.ExitCode);
        AssertSameResult((await Tool.RunAsync(["run", .. arguments])).Output, remote.Output);
        Assert.Equal(
            remote.Output,
            await File.ReadAllTextAsync(scratch.PathOf("out/result.json"), TestContext.Current.CancellationToken)
        );
    }

    [Fact, LongCheck]
    public async Task A_study_with_tables_outside_its_folder_is_submitted_whole_and_fetched_later()
    {
        using StudyFolder folder = new();
        folder
            .With("../shared.csv", StudyFolder.Load)
            .With(
                "study.json",
                """{ "formatVersion": 1, "tables": { "load": "../shared.csv" }, "settings": { "years": 900 } }"""
            );

        string id = (await client.CommandAsync("submit", folder.Folder)).Output.Split(' ')[0];
        Outcome fetched = await client.CommandAsync("fetch", id, "--wait", "--json");

        AssertSameResult((await Tool.RunAsync("run", folder.Folder, "--json")).Output, fetched.Output);
        Assert.Contains($"{id}  completed", (await client.CommandAsync("status")).Output, StringComparison.Ordinal);
        Assert.Contains(
            "\"state\": \"completed\"",
            (await client.CommandAsync("status", id, "--json")).Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [LongCheckData("rbts", "--measure elcc --battery 3:10:4 --method cross-entropy --years 40")]
    [LongCheckData("thesis/table-4.json", "--network copper-plate --years 40")]
    [LongCheckData("rbts", "--diagnose --sensitivities --method plain --years 300")]
    [InlineData("rbts", "--kind critical-states --max-states 600")]
    [LongCheckData("curtailment", "--method plain --years 12")]
    [LongCheckData("rts79", "--network ac --method state-sampling --cross-entropy false --years 12")]
    public async Task Every_kind_of_study_gives_the_command_lines_figures(string sample, string options)
    {
        string[] arguments = [Repository.Sample(sample), "--json", .. options.Split(' ')];

        AssertSameResult(
            (await Tool.RunAsync(["run", .. arguments])).Output,
            (await client.CommandAsync(["submit", .. arguments, "--wait"])).Output
        );
    }

    [Fact, LongCheck]
    public async Task Operating_risk_gives_the_command_lines_figures()
    {
        string[] arguments =
        [
            Repository.Sample("rts79-wind"),
            "--json",
            "--load",
            "2300",
            "--wind",
            "200",
            "--cgrr-limit",
            "0.002",
            "--security",
            "--max-order",
            "2",
            "--simulate",
        ];

        Outcome remote = await client.CommandAsync(["submit", .. arguments, "--wait"]);

        AssertSameResult((await Tool.RunAsync(["operating-risk", .. arguments])).Output, remote.Output);
        Assert.True(
            ResultFiles.AnyFromJson(remote.Output)
                is OperatingRiskResult { Riskiest: { Security.Order: 2, Simulation.Converged: true } }
        );
    }

    [Fact]
    public async Task A_time_limit_ends_a_study_in_the_pipeline_too()
    {
        Outcome outcome = await client.CommandAsync(
            "submit",
            Repository.Sample("rbts"),
            "--years",
            "40000000",
            "--max-time",
            "1s",
            "--wait",
            "--json"
        );

        Assert.True(
            ResultFiles.FromJson(outcome.Output) is { StoppedBy: StopCause.MaxTime, Converged: false, Years: > 0 }
        );
    }

    [Theory]
    [InlineData("status"), InlineData("fetch"), InlineData("cancel")]
    public async Task An_unknown_id_is_bad_input(string command)
    {
        Outcome outcome = await client.CommandAsync(command, "nothing");

        Assert.Equal(2, outcome.ExitCode);
        Assert.StartsWith("There is no study", outcome.Error, StringComparison.Ordinal);
    }
}
