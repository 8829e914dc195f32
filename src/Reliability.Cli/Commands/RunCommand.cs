using System.CommandLine;
using Reliability.Cli.Terminal;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;

namespace Reliability.Cli.Commands;

/// <summary>reliability run, and the commands that are run with a setting given</summary>
internal sealed class RunCommand : StudyCommand
{
    private readonly SettingValue[] defaults;
    private readonly ResultOutput output;

    private RunCommand(string name, string description, IEnumerable<Setting> settings, params SettingValue[] defaults)
        : base(name, description, settings)
    {
        (this.defaults, output) = (defaults, new(this));
        SetAction((parsed, _) => RunAsync(parsed));
    }

    public static RunCommand Run() =>
        new("run", "Estimate the adequacy indices of a study, or run its search or its sweep.", SettingCatalogue.All);

    public static RunCommand Elcc() =>
        new(
            "elcc",
            "Find the load that some resources can carry at the same risk as without them.",
            SettingCatalogue.All,
            new SettingValue(SettingCatalogue.Named("measure"), "elcc", new(null, Key: "elcc")) { IsDefault = true }
        );

    public static RunCommand CriticalStates() =>
        new(
            "critical-states",
            "Find the most probable and the most damaging outage states, and the bounds on LOLP that they prove.",
            SettingCatalogue.All,
            new SettingValue(SettingCatalogue.Named("kind"), "critical-states", new(null, Key: "critical-states"))
        );

    public static RunCommand OperatingRisk() =>
        new(
            "operating-risk",
            "Commit and dispatch the units for a load, and find the risk that they cannot cover a trip in time.",
            SettingCatalogue.ForOperatingRisk,
            new SettingValue(SettingCatalogue.Named("kind"), "operating-risk", new(null, Key: "operating-risk"))
        );

    private async Task RunAsync(ParseResult parsed)
    {
        StudyInput input = StudyFile.Read(StudyPath(parsed), [.. defaults, .. Overrides(parsed)]);
        Action<AnyResult> deliver = output.Prepare(parsed, input);

        using StopSignal stop = new();
        ProgressDisplay progress = new();
        Task<AnyResult> run = StudyRunner.RunAnyAsync(input.Study, progress, stop.Token);
        await progress.ShowUntilAsync(run);
        deliver(await run);
    }
}
