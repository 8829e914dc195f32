using System.Text.Json.Nodes;
using Reliability.Formats.Results;
using Reliability.Formats.Tables;
using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class OperatingRiskCommandTests
{
    [Fact]
    public async Task The_command_prints_the_four_fixed_fields()
    {
        Outcome outcome = await Tool.RunAsync("operating-risk", Repository.Sample("rts79"), "--load", "2004", "--json");

        JsonNode json = JsonNode.Parse(outcome.Output)!;
        Assert.Equal(
            (0, "", 13, 231),
            (outcome.ExitCode, outcome.Error, (int)json["committedUnits"]!, (double)json["regulatingMarginMw"]!)
        );
        Fleets.AssertPrinted("2701.18317e-6 2.290e-5", [(double)json["cgrr"]!, (double)json["unitCommitmentRisk"]!]);
    }

    [Fact]
    public async Task The_command_names_the_columns_that_are_missing()
    {
        Outcome outcome = await Tool.RunAsync("operating-risk", Repository.Sample("rbts"), "--load", "150");

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Matches(@"column priority [\s\S]*column ramp_mw_per_min [\s\S]*column cost_per_mwh ", outcome.Error);
    }

    [Fact]
    public async Task A_forecast_is_summed_up_and_written_as_tables_a_report_and_a_result_that_reads_back()
    {
        using StudyFolder folder = new();

        Outcome outcome = await Tool.RunAsync(
            "operating-risk",
            Repository.Sample("rts79-wind"),
            "--dispatch",
            "risk-limited",
            "--past-practice",
            "--security",
            "--max-order",
            "1",
            "--simulate",
            "--cov",
            "0.2",
            "--pick-up",
            "200",
            "--out",
            folder.PathOf("out")
        );

        string Read(string name) => File.ReadAllText(folder.PathOf($"out/{name}"));
        OperatingRiskResult result = Assert.IsType<OperatingRiskResult>(ResultFiles.AnyFromJson(Read("result.json")));
        Assert.Equal(Read("result.json"), ResultFiles.ToJson(result));
        Assert.All([outcome.Output, Read("report.html")], text =>
            Assert.Contains($"The riskiest of 24 hours is hour {result.Riskiest.Hour}.", text)
        );
        Assert.Equal(5, Read("report.html").Split("<svg").Length - 1);
        Assert.All(OperatingRiskCsv.All, table =>
            Assert.Single(Read(table.Name).TrimEnd().Split('\n').DistinctBy(line => line.Split(',').Length))
        );
        Assert.Equal(
            result.Hours.Select(hour => CsvText.Number(hour.Cgrr)).Prepend("cgrr"),
            Read("operating-risk.csv").TrimEnd().Split('\n').Select(line => line.Split(',')[5])
        );
        Assert.Equal(
            result.Hours.Sum(hour => hour.CommittedUnits),
            Read("unit-dispatch.csv").Count(letter => letter == '\n') - 1
        );
    }
}
