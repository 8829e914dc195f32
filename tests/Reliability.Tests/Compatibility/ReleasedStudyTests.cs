using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Time.Testing;
using Reliability.Studies.Execution;
using Reliability.Tests.Support;

namespace Reliability.Tests.Compatibility;

/// <summary>A study that a release read is still read, and still gives all that it gave.</summary>
public sealed class ReleasedStudyTests
{
    public static TheoryData<string, string> Studies => Releases.WithEachFileIn("studies");

    public static TheoryData<string> AllReleases => Releases.All();

    [Theory]
    [MemberData(nameof(Studies))]
    public async Task A_study_keeps_its_hash_settings_fields_files_and_columns(string release, string file)
    {
        using ScratchFolder output = new();
        Study study = StudyFile.Load(Releases.PathOf(release, "studies", file));

        // The clock stands still at one second, so that a shorter limit stops a study alike on any machine.
        CancellationToken stop = TestContext.Current.CancellationToken;
        StopClock clock = new(study.Settings.MaxTime, stop, new FakeTimeProvider(), spentSeconds: 1);
        AnyResult result = await StudyRunner.RunByClockAsync(study, progress: null, clock);
        ResultFiles.Write(result, output.FullName);

        JsonNode released = Releases.Json(release, "saved-results", file);
        JsonNode current = JsonNode.Parse(File.ReadAllText(output.PathOf("result.json")))!;
        Assert.Equal((string?)released["inputHash"], result.InputHash);
        Kept.Values(released["settings"]!.ToJsonString(), current["settings"]!.ToJsonString());
        Kept.Fields(released.ToJsonString(), current.ToJsonString());
        AssertFilesAreWritten(Releases.Json(release, "files", file), output);
    }

    /// <summary>Other tests hold the schema to what the reader accepts.</summary>
    [Theory]
    [MemberData(nameof(AllReleases))]
    public async Task The_schema_keeps_every_key_choice_table_and_column_and_demands_no_more(string release)
    {
        using ScratchFolder starter = new();
        await Tool.RunAsync("init", starter.FullName);

        JsonNode released = Releases.Json(release, "study.schema.json");
        JsonNode current = JsonNode.Parse(File.ReadAllText(starter.PathOf("study.schema.json")))!;
        Dictionary<string, JsonObject> releasedParts = SchemaParts.ByPath(released);
        Dictionary<string, JsonObject> currentParts = SchemaParts.ByPath(current);
        Assert.Contains("study.tables.buses[].peak_load_mw", releasedParts.Keys);
        Kept.Names(releasedParts.Keys, currentParts.Keys);
        Assert.All(releasedParts.Keys, path =>
        {
            JsonObject before = releasedParts[path];
            JsonObject now = currentParts[path];
            Kept.Names(SchemaParts.Listed(before, "type"), SchemaParts.Listed(now, "type"));
            Kept.Names(SchemaParts.Listed(before, "enum"), SchemaParts.Listed(now, "enum"));
            Assert.Empty(SchemaParts.Listed(now, "required").Except(SchemaParts.Listed(before, "required")));
        });
    }

    private static void AssertFilesAreWritten(JsonNode releasedFiles, ScratchFolder output)
    {
        foreach ((string name, string[] columns) in releasedFiles.Deserialize<Dictionary<string, string[]>>()!)
        {
            string[] header = File.ReadLines(output.PathOf(name)).First().Split(',');
            Kept.Names(columns.Select(column => $"{name}: {column}"), header.Select(column => $"{name}: {column}"));
        }
    }
}
