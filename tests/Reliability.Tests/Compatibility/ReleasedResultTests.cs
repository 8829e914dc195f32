using Reliability.Tests.Support;

namespace Reliability.Tests.Compatibility;

/// <summary>A result that a release wrote still opens.</summary>
public sealed class ReleasedResultTests
{
    public static TheoryData<string, string> Results => Releases.WithEachFileIn("saved-results");

    public static TheoryData<string> AllReleases => Releases.All();

    [Theory]
    [MemberData(nameof(Results))]
    public void A_result_opens_and_is_saved_again_with_every_value_and_file(string release, string file)
    {
        using ScratchFolder output = new();
        string released = Releases.Text(release, "saved-results", file);

        ResultFiles.Write(ResultFiles.AnyFromJson(released), output.FullName);

        Kept.Values(released, File.ReadAllText(output.PathOf("result.json")));
        IEnumerable<string> releasedFiles = Releases.Json(release, "files", file).AsObject().Select(entry => entry.Key);
        Kept.Names(releasedFiles, new DirectoryInfo(output.FullName).GetFiles().Select(written => written.Name));
    }

    [Theory]
    [MemberData(nameof(AllReleases))]
    public async Task Two_results_are_still_compared_with_every_field(string release)
    {
        string first = Releases.PathOf(release, "saved-results", "efc.json");
        string second = Releases.PathOf(release, "saved-results", "efc-of-a-unit.json");

        var comparison = await Tool.RunAsync("compare", first, second, "--json");

        Assert.Equal("", comparison.Error);
        Kept.Fields(Releases.Text(release, "comparison.json"), comparison.Output);
    }
}
