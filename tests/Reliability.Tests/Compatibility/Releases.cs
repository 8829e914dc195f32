using System.Text.Json.Nodes;
using Reliability.Tests.Support;

namespace Reliability.Tests.Compatibility;

/// <summary>Finds what the released builds recorded. A release is named by its folder, such as Release-0.1.0.</summary>
internal static class Releases
{
    private static readonly string Root = Path.Combine(Repository.Root, "tests", "Reliability.Tests", "Compatibility");

    public static TheoryData<string> All() => [.. Names()];

    /// <summary>Each release with the name of each file that it has in the folder.</summary>
    public static TheoryData<string, string> WithEachFileIn(string folder)
    {
        TheoryData<string, string> rows = [];
        foreach (string release in Names())
        {
            foreach (string file in Directory.GetFiles(PathOf(release, folder)).Order())
                rows.Add(release, Path.GetFileName(file));
        }
        return rows;
    }

    public static string PathOf(string release, params string[] parts) => Path.Combine([Root, release, .. parts]);

    public static string Text(string release, params string[] parts) => File.ReadAllText(PathOf(release, parts));

    public static JsonNode Json(string release, params string[] parts) => JsonNode.Parse(Text(release, parts))!;

    private static IEnumerable<string> Names() =>
        new DirectoryInfo(Root).GetDirectories("Release-*").Select(folder => folder.Name).Order();
}
