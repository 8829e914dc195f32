using System.Text.RegularExpressions;
using Reliability.Tests.Support;

namespace Reliability.Tests.Architecture;

/// <summary>Holds the source to the rules, and to the table of folders, of docs/architecture.md.</summary>
public sealed partial class ArchitectureTests
{
    private const string Registry = "Studies/Running";

    private static readonly string[] Layers =
    [
        .. RowOfFolder()
            .Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md")))
            .Select(row => row.Groups[1].Value),
    ];

    private static readonly string[] FeatureHomes =
    [
        "Core/Dispatch",
        "Core/Analyses",
        "Studies/Networks",
        "Studies/Analyses",
    ];
    private static readonly string[] MethodHomes = ["Studies/Methods"];

    [Fact]
    public void Each_folder_uses_only_what_stands_above_it()
    {
        Assert.Contains(SourceMap.Uses, use => use is { From: "Core/Simulation", To: "Core/Dispatch" });
        Assert.Contains(SourceMap.Uses, use => use is { From: "Functions/Studies", To: "Storage" });

        string[] upward = [.. SourceMap.Uses.Where(use => LayerOf(use.To) > LayerOf(use.From)).Select(Describe)];
        string[] circular = [.. SourceMap.Uses.Where(use => Reaches(use.To, use.From, [])).Select(Describe)];
        string[] across =
        [
            .. SourceMap.Uses.Where(use => IsIn(use.From, "Reports") && IsIn(use.To, "Formats")).Select(Describe),
        ];

        AssertNone([.. upward, .. circular, .. across]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_plug_in_is_known_only_to_its_like_and_to_the_registry(bool ofMethods)
    {
        string[] homes = ofMethods ? MethodHomes : FeatureHomes;
        FolderUse[] usesOfPlugIns = [.. SourceMap.Uses.Where(use => IsPlugIn(use.To, homes))];
        Assert.Contains(usesOfPlugIns, use => use.From == Registry);

        AssertNone([
            .. usesOfPlugIns.Where(use => use.From != Registry && !IsPlugIn(use.From, homes)).Select(Describe),
        ]);
    }

    [Fact]
    public void The_table_has_every_folder_and_no_other()
    {
        string[] folders = [.. SourceMap.Files.Select(SourceMap.FolderOf).Distinct()];

        AssertNone([.. folders.Where(folder => LayerOf(folder) < 0)]);
        AssertNone([.. Layers.Where(layer => !folders.Any(folder => IsIn(folder, layer)))]);
    }

    [Fact]
    public void A_project_with_folders_has_nothing_but_its_entry_point_at_its_root()
    {
        string[] folders = [.. SourceMap.Files.Select(SourceMap.FolderOf).Distinct()];

        AssertNone([
            .. SourceMap.Files.Where(file => Path.GetFileName(file) != "Program.cs" && IsRootWithFolders(file)),
        ]);

        bool IsRootWithFolders(string file)
        {
            string folder = SourceMap.FolderOf(file);
            return !folder.Contains('/') && folders.Any(other => other != folder && IsIn(other, folder));
        }
    }

    private static void AssertNone(string[] breaches) => Assert.True(breaches.Length == 0, string.Join('\n', breaches));

    private static string Describe(FolderUse use) => $"{use.From} -> {use.To}: {use.Example}";

    private static bool IsIn(string folder, string parent) =>
        $"{folder}/".StartsWith($"{parent}/", StringComparison.Ordinal);

    private static int LayerOf(string folder) => Array.FindIndex(Layers, layer => IsIn(folder, layer));

    /// <summary>The stores and time-limited resources are part of the system, whatever its network model.</summary>
    private static bool IsPlugIn(string folder, string[] homes) =>
        folder != "Core/Dispatch/Resources" && homes.Any(home => folder != home && IsIn(folder, home));

    private static bool Reaches(string folder, string goal, HashSet<string> seen)
    {
        if (folder == goal)
            return true;
        return seen.Add(folder) && SourceMap.Uses.Any(use => use.From == folder && Reaches(use.To, goal, seen));
    }

    [GeneratedRegex(@"^\| `([A-Z][\w/]*)` \|", RegexOptions.Multiline)]
    private static partial Regex RowOfFolder();
}
