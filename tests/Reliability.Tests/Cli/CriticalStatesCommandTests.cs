using System.Text.Json;
using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class CriticalStatesCommandTests
{
    [Fact]
    public async Task The_command_names_the_radial_line_of_rbts_and_writes_its_files()
    {
        using StudyFolder folder = new();

        var outcome = await Tool.RunAsync(
            "critical-states",
            Repository.Sample("rbts"),
            "--max-states",
            "300",
            "--top",
            "2",
            "--out",
            folder.PathOf("out")
        );

        string json = File.ReadAllText(folder.PathOf("out/result.json"));
        CriticalStatesResult result = Assert.IsType<CriticalStatesResult>(ResultFiles.AnyFromJson(json));
        Assert.Equal(["L9"], result.MostEnergy[0].Out);
        Assert.Equal(20, result.MostEnergy[0].ShedMw, 1e-6);
        Assert.Contains("with L9 out", outcome.Output);
        Assert.Contains("with L9 out", File.ReadAllText(folder.PathOf("out/report.html")));
        Assert.Equal(7, File.ReadAllLines(folder.PathOf("out/critical-states.csv")).Length);
        Assert.Contains("critical-states", Assert.Throws<JsonException>(() => ResultFiles.FromJson(json)).Message);
    }
}
