using System.Text.Json;
using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public class CompareTests
{
    private static readonly StudyResult Before = MadeUpResults.WithNames("North", "6");

    [Fact]
    public async Task A_folder_and_a_file_are_compared_as_text_and_as_json()
    {
        StudyResult after = Before with
        {
            Indices = MadeUpResults.All(new(15, 0.3)),
            Settings = Before.Settings with { LoadScale = 1.1 },
        };
        using StudyFolder folder = new StudyFolder()
            .With("result.json", ResultFiles.ToJson(Before))
            .With("after.json", ResultFiles.ToJson(after));

        Outcome text = await Tool.RunAsync("compare", folder.Folder, folder.PathOf("after.json"));
        Outcome json = await Tool.RunAsync("compare", folder.Folder, folder.PathOf("after.json"), "--json");

        Assert.Equal((0, 0), (text.ExitCode, json.ExitCode));
        Assert.Matches(@"LOLE \(h/yr\) +10\.5 ± 0\.4 +15\.0 ± 0\.3 +\+4\.5 ± 0\.5 +\+43 % +YES", text.Output);
        Assert.Matches(@"loadScale +1 +1\.1", text.Output);
        JsonElement lole = JsonElement.Parse(json.Output).GetProperty("indices")[1];
        Assert.Equal(
            ("loleHoursPerYear", true),
            (lole.GetProperty("name").GetString(), lole.GetProperty("significant").GetBoolean())
        );
    }

    [Theory]
    [InlineData(null, "result.json: there is no such file.")]
    [InlineData("bus,lolp", "result.json, line 1: this is not a whole result")]
    [InlineData("""{"formatVersion": 1}""", "this is not a whole result")]
    [InlineData("""{"formatVersion": 2}""", "not a result of format version 1")]
    public async Task What_is_not_a_result_is_bad_input(string? content, string message)
    {
        using StudyFolder folder = new StudyFolder().With("good.json", ResultFiles.ToJson(Before));
        if (content is not null)
            folder.With("result.json", content);

        Outcome outcome = await Tool.RunAsync("compare", folder.PathOf("good.json"), folder.Folder);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }
}
