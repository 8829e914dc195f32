using Reliability.Tests.Support;

namespace Reliability.Tests.Compatibility;

/// <summary>A command line that a release took is still taken.</summary>
public sealed class ReleasedCommandTests
{
    private const string ToolName = "reliability";

    public static TheoryData<string, string> HelpFiles => Releases.WithEachFileIn("help");

    public static TheoryData<string> AllReleases => Releases.All();

    [Theory]
    [MemberData(nameof(HelpFiles))]
    public async Task A_command_still_takes_its_arguments_options_and_choices(string release, string file)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        string[] command = name == ToolName ? [] : [name];

        var help = await Tool.RunAsync([.. command, "--help"]);

        // An unknown command gets the help of the whole tool.
        string usage = $"Usage:\n  {string.Join(' ', [ToolName, .. command])} ";
        Assert.Contains(usage, help.Output, StringComparison.Ordinal);
        AssertStillTaken(Releases.Text(release, "help", file), help.Output);
    }

    [Theory]
    [MemberData(nameof(AllReleases))]
    public async Task The_emulator_still_takes_its_options(string release)
    {
        await using EmulatorProcess emulator = new(["--help"]);
        await emulator.WaitForExitAsync();

        AssertStillTaken(Releases.Text(release, "emulator-help.txt"), emulator.Output);
    }

    private static void AssertStillTaken(string releasedHelp, string currentHelp)
    {
        Assert.Contains("--help", HelpText.Grammar(releasedHelp));
        Kept.Names(HelpText.Grammar(releasedHelp), HelpText.Grammar(currentHelp));
        Assert.Empty(HelpText.Demands(currentHelp).Except(HelpText.Demands(releasedHelp)));
    }
}
