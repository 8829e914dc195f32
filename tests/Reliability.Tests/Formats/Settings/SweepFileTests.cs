using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Formats.StudyWriting;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Settings;

public sealed class SweepFileTests : IDisposable
{
    private const string Grid = """
        "loadScale": [1, 1.5],
        "scenarios": {"as built": {}, "firm": {"without": ["G2", "L1"], "firm": "B:9", "seed": 3}},
        "metric": ["eens"]
        """;

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_scenarios_are_the_product_in_file_order_over_the_options_over_the_settings()
    {
        Study study = StudyFile
            .Read(With(Grid, """ "cov": 0.1, "maxYears": 5 """).Folder, [Option("maxYears", "6"), Option("seed", "7")])
            .Study;

        StudySettings built = new()
        {
            Cov = 0.1,
            MaxYears = 6,
            Seed = 7,
            Metric = Metric.Eens,
        };
        StudySettings firm = built with { Without = "G2,L1", Firm = "B:9", Seed = 3 };
        Assert.Equal(
            [built, firm, built with { LoadScale = 1.5 }, firm with { LoadScale = 1.5 }],
            study.Sweep.Select(scenario => scenario.Settings)
        );
        Assert.Equal("loadScale 1.5, scenario as built, metric eens", study.Sweep[2].Label);
        Assert.Contains(
            "--seed: the sweep sets this too, so the option is ignored in 2 of its 4 scenarios.",
            study.Warnings
        );
        Assert.DoesNotContain(study.Warnings, warning => warning.StartsWith("--maxYears", StringComparison.Ordinal));
    }

    [Fact]
    public void An_empty_list_undoes_the_studys_own() =>
        Assert.Equal(
            [("without (none)", null), ("without G1", "G1"), ("without G1,L1", "G1,L1")],
            With(""" "without": [[], "G1", ["G1", "L1"]] """, """ "without": "G2" """)
                .Read()
                .Sweep.Select(scenario => (scenario.Label, scenario.Settings.Without))
        );

    [Fact]
    public void Scenarios_that_differ_in_their_measure_show_it() =>
        Assert.Equal(
            ["scenario a, measure (none)", "scenario b, measure efc"],
            With(""" "scenarios": {"a": {}, "b": {"measure": "efc", "resources": "G2"}} """)
                .Read()
                .Sweep.Select(scenario => scenario.Label)
        );

    [Fact]
    public void A_converted_study_keeps_its_sweep_its_lists_and_its_flags()
    {
        StudyInput input = StudyFile.Read(
            With(Grid, """ "timeLimited": ["A:1:2", "B:3:4"], "continuous": true, "without": "G1" """).Folder,
            []
        );

        StudyWriter.Write(input, folder.PathOf("copy"));

        Assert.Equal(
            input.Study.Sweep.Select(scenario => (scenario.Label, scenario.Settings)),
            StudyFile.Load(folder.PathOf("copy")).Sweep.Select(scenario => (scenario.Label, scenario.Settings))
        );
        Assert.Contains("\"continuous\": true", File.ReadAllText(folder.PathOf("copy/study.json")));
    }

    [Theory]
    [InlineData(
        "\"cov\": [0.1, 5], \"seed\": [1, 2]",
        "column 14: cov: 5 is not between 0 and 1. A target of 2 % is written 0.02. (With cov 5, seed 1.)"
    )]
    [InlineData("\"seed\": [1, \"x\"]", "column 13: seed: \"x\" is not a whole number.")]
    [InlineData("\"seed\": 1", "column 1: seed: expected a list of one or more values")]
    [InlineData("\"seed\": []", "column 1: seed: expected a list of one or more values")]
    [InlineData("\"without\": [null]", "column 1: without: expected a list of one or more values")]
    [InlineData("\"without\": [[\"G1,G2\"]]", "column 14: without: \"G1,G2\" cannot be an item of a list")]
    [InlineData("\"sede\": [1]", "column 1: unknown key \"sede\". Did you mean \"seed\"?")]
    [InlineData("\"threads\": [1, 2]", "column 1: threads: this holds for the whole study")]
    [InlineData("\"scenarios\": {\"a\": {\"maxTime\": 5}}", "column 21: maxTime: this holds for the whole study")]
    [InlineData(
        "\"scenarios\": {\"a\": {\"seed\": 5}}, \"seed\": [1]",
        "column 21: seed: the sweep also varies this, on line 2."
    )]
    [InlineData(
        "\"scenarios\": {\"a\": {}, \"b\": {\"without\": \"G9\"}}",
        "column 30: without: no unit, branch, link, store or time-limited resource has the id G9. (With scenario b.)"
    )]
    [InlineData("\"scenarios\": [{}]", "column 1: scenarios: expected one or more names")]
    [InlineData("\"measure\": [\"peak-load\"]", "column 13: measure: The measure peak-load needs a criterion")]
    [InlineData(
        "\"method\": [\"plain\", \"control-variate\"], \"battery\": [\"B:1:1\"]",
        "column 21: method: The method control-variate cannot hold this system"
    )]
    public void A_fault_in_any_scenario_is_named_once_with_its_place(string sweep, string problem) =>
        Assert.StartsWith($"study.json, line 2, {problem}", Assert.Single(With(sweep).Problems()));

    [Fact]
    public void A_sweep_has_from_one_to_a_thousand_scenarios()
    {
        Assert.Equal(1000, With(Square(40, 25)).Read().Sweep.Length);
        Assert.EndsWith(
            "sweep: it has 1,001 scenarios, and the limit is 1,000.",
            Assert.Single(With(Square(77, 13)).Problems())
        );
        Assert.Contains("sweep: it varies nothing.", Assert.Single(With("").Problems()));

        static string Square(int seeds, int years) => $"\"seed\": [{OneTo(seeds)}], \"years\": [{OneTo(years)}]";

        static string OneTo(int last) => string.Join(',', Enumerable.Range(1, last));
    }

    [Fact]
    public void Branches_need_outage_data_if_any_scenario_has_a_network() =>
        Assert.Contains(
            "no outage data for 1 branch",
            Assert.Single(
                With(""" "network": ["copper-plate", "dc"] """)
                    .With("branches.csv", "id,from,to,x_pu,rating_mva\nL1,A,B,0.1,60")
                    .Problems()
            )
        );

    private static SettingValue Option(string key, string text) =>
        new(SettingCatalogue.Named(key), text, new InputPlace(null, Key: $"--{key}"));

    private StudyFolder With(string sweep, string settings = "") =>
        folder.With("study.json", $"{{\"formatVersion\": 1, \"settings\": {{{settings}}}, \"sweep\": {{\n{sweep}}}}}");
}
