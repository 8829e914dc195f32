using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class RunTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_summary_gives_the_indices_the_method_and_the_warnings()
    {
        Outcome run = await Tool.RunAsync("run", folder.Folder, "--network", "copper-plate");

        // Two of the three hours fail with G1 out (0.1), and the third only with G2 out too (0.002).
        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"LOLE +0\.202 +h/yr", run.Output);
        Assert.Matches(@"Worst buses.*\n +B ", run.Output);
        Assert.Contains("Method: exact. Network: copper-plate.\nChosen automatically: ", run.Output);
        Assert.Contains("Warning: load.csv: the series has 3 hours", run.Output);
    }

    [Fact]
    public async Task Json_is_alone_on_standard_output_and_equals_the_library_and_the_file()
    {
        Outcome run = await Tool.RunAsync(
            "run",
            "--json",
            folder.Folder,
            "--method",
            "plain",
            "--years",
            "200",
            "--seed",
            "-5",
            "--out",
            folder.PathOf("a/b")
        );

        Study study = folder.Read() with
        {
            Settings = new()
            {
                Method = Method.Plain,
                Years = 200,
                Seed = -5,
            },
        };
        Assert.Equal(0, run.ExitCode);
        Assert.Equal(
            ResultFiles.ToJson(await StudyRunner.RunAsync(study, stop: TestContext.Current.CancellationToken)),
            run.Output
        );
        Assert.Equal(run.Output, File.ReadAllText(folder.PathOf("a/b/result.json")));
    }

    [Fact]
    public async Task Options_override_the_study_file_before_settings_are_checked()
    {
        folder.With(
            "study.json",
            """
            {"formatVersion": 1, "settings": {"method": "exact", "loadScale": 1.2},
             "output": {"folder": "out", "json": true}}
            """
        );

        Outcome run = await Tool.RunAsync("run", folder.Folder, "--network", "copper-plate");

        Assert.Equal(
            new StudySettings
            {
                Method = Method.Exact,
                Network = NetworkModel.CopperPlate,
                LoadScale = 1.2,
            },
            ResultFiles.FromJson(run.Output).Settings
        );
        Assert.True(File.Exists(folder.PathOf("out/report.html")));
    }

    [Fact]
    public async Task Bad_files_and_options_are_listed_together_and_nothing_is_written()
    {
        folder.With("load.csv", "hour,load_pu\n1,high");

        Outcome run = await Tool.RunAsync(
            "run",
            folder.Folder,
            "--json",
            "--years",
            "many",
            "--threads",
            "0",
            "--out",
            folder.PathOf("out")
        );

        string expected = """
            --years: "many" is not a whole number.
            --threads: 0 is less than 1.
            load.csv, line 2, column load_pu: "high" is not a number.

            """;
        Assert.Equal(new Outcome(2, "", expected), run);
        Assert.False(Path.Exists(folder.PathOf("out")));
    }

    [Theory]
    [InlineData("--seed", "--sed", "3")]
    [InlineData("--cov", "--cov")]
    [InlineData("dc, copper-plate", "--network", "hvdc")]
    public async Task A_bad_option_is_bad_input(string expected, params string[] options)
    {
        Outcome run = await Tool.RunAsync(["run", folder.Folder, .. options]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, run.Error);
    }

    [Fact]
    public async Task An_unwritable_folder_is_found_before_the_run()
    {
        Outcome run = await Tool.RunAsync(
            "run",
            Repository.Sample("rts79"),
            "--years",
            "1000000000",
            "--out",
            folder.PathOf("buses.csv/out")
        );

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"The output folder \"{folder.PathOf("buses.csv/out")}\" cannot be written.", run.Error);
    }

    [Fact]
    public async Task Validate_counts_what_it_read()
    {
        Outcome run = await Tool.RunAsync("validate", Repository.Sample("rts79"));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("32, with 3,405 MW of capacity", run.Output);
    }
}
