using System.Globalization;
using System.Text.Json;
using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class CapacityCommandTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    // Nothing fails, and the loads are 110, 90 and 110 MW against 100 MW, so 20 MWh are lost. With x MW more load and
    // 8 MW of help, in pieces both peaks get it: 2 (2 + x) = 20. In a block of two hours only the first does: (2 + x) +
    // (10 + x) = 20.
    [Theory]
    [InlineData(8)]
    [InlineData(4, "--continuous")]
    public async Task Elcc_gives_the_hand_worked_value(double elccMw, params string[] options)
    {
        folder
            .With("buses.csv", "bus,peak_load_mw\nA,0\nB,100")
            .With("generators.csv", "id,bus,capacity_mw,mttf_h,mttr_h\nG,B,100,0,0")
            .With("load.csv", "hour,load_mw\n1,110\n2,90\n3,110");

        Outcome run = await Tool.RunAsync([
            "elcc",
            folder.Folder,
            "--time-limited",
            "B:8:2",
            "--metric",
            "eens",
            "--network",
            "copper-plate",
            "--tolerance-mw",
            "0.01",
            "--years",
            "40",
            "--out",
            folder.PathOf("out"),
            .. options,
        ]);

        string json = File.ReadAllText(folder.PathOf("out/result.json"));
        Assert.Equal(elccMw, JsonElement.Parse(json).GetProperty("elccMw").GetProperty("value").GetDouble(), 0.01);
        Assert.Equal(json, ResultFiles.ToJson(ResultFiles.FromJson(json)));
        Assert.All([run.Output, File.ReadAllText(folder.PathOf("out/report.html"))], text =>
        {
            Assert.Contains($"{elccMw}.00 MW (95 % interval ", text);
            Assert.Contains("The indices are of the system without the resources", text);
        });
    }

    [Fact]
    public async Task Elcc_with_nothing_to_value_is_bad_input()
    {
        Outcome run = await Tool.RunAsync("elcc", folder.Folder);

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("elcc: there is nothing to value.", run.Error);
    }

    // G1 is out with chance 0.1 and G2 with 0.02. The loads are 40.25, 80.5 and 60.375 MW, of which G2 alone serves the
    // first. So LOLE is 0.1 x (0.02 + 2) hours, and 0.1 x 3 without G2.
    [Fact]
    public async Task A_sweep_prints_one_table_and_writes_a_file_that_the_next_run_removes()
    {
        folder.With(
            "sweep.json",
            """
            {"formatVersion": 1, "settings": {"network": "copper-plate"},
             "sweep": {"scenarios": {"as built": {}, "=no G2": {"without": ["G2"]}}}}
            """
        );

        Outcome run = await Tool.RunAsync("run", folder.PathOf("sweep.json"), "--out", folder.PathOf("out"));

        Assert.Matches(@"\n  =no G2 +0\.1 +0\.3 +\+0\.098 ", run.Output);
        Assert.Contains("<td>+0.098</td>", File.ReadAllText(folder.PathOf("out/report.html")));
        string[][] table = [.. File.ReadLines(folder.PathOf("out/sweep.csv")).Select(line => line.Split(','))];
        Assert.Equal(["scenario", "as built", "'=no G2"], table.Select(row => row[0]));
        Assert.Equal(
            0.098,
            double.Parse(table[2][Array.IndexOf(table[0], "lole_h_per_year_change")], CultureInfo.InvariantCulture),
            1e-12
        );
        string json = File.ReadAllText(folder.PathOf("out/result.json"));
        Assert.Equal(json, ResultFiles.ToJson(ResultFiles.FromJson(json)));

        await Tool.RunAsync("run", folder.Folder, "--network", "copper-plate", "--out", folder.PathOf("out"));

        Assert.False(File.Exists(folder.PathOf("out/sweep.csv")));
    }

    // Without G2, bus B has 80.5 MW of load and a line of 60 MW.
    [Fact]
    public async Task Evaluate_ignores_storage_and_says_so()
    {
        folder
            .With("storage.csv", "id,bus,discharge_mw,energy_mwh\nS,B,50,200")
            .With("states.csv", "state,load_scale,out\nunit,1,G2");

        Outcome run = await Tool.RunAsync("evaluate", folder.Folder, "--states", folder.PathOf("states.csv"));

        Assert.Equal("state,shed_mw\nunit,20.500000\n", run.Output);
        Assert.Contains("evaluate ignores storage and time-limited resources", run.Error);
    }
}
