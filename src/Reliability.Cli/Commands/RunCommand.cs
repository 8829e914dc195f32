using System.CommandLine;
using Reliability.Cli.Terminal;
using Reliability.Formats.Problems;
using Reliability.Formats.Results;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Studies.Execution;

namespace Reliability.Cli.Commands;

/// <summary>reliability run, and the commands that are the same but for one setting that they imply.</summary>
internal sealed class RunCommand : StudyCommand
{
    private readonly SettingValue[] impliedSettings;
    private readonly OutputOptions output = new();

    private RunCommand(string name, string description, IEnumerable<Setting> settings, params SettingValue[] implied)
        : base(name, description, settings)
    {
        impliedSettings = implied;
        output.AddTo(this);
        SetAction((parsed, _) => RunAsync(parsed));
    }

    public static RunCommand Run() =>
        new("run", "Estimate the adequacy indices of a study, or run its search or its sweep.", SettingCatalogue.All);

    public static RunCommand Elcc()
    {
        SettingValue measure = Implied("measure", "elcc") with { IsDefault = true };
        return new(
            "elcc",
            "Find the load that some resources can carry at the same risk as without them.",
            SettingCatalogue.All,
            measure
        );
    }

    public static RunCommand CriticalStates() =>
        new(
            "critical-states",
            "Find the most probable and the most damaging outage states, and the bounds on LOLP that they prove.",
            SettingCatalogue.All,
            Implied("kind", "critical-states")
        );

    public static RunCommand OperatingRisk() =>
        new(
            "operating-risk",
            "Commit and dispatch the units for a load, and find the risk that they cannot cover a trip in time.",
            SettingCatalogue.ForOperatingRisk,
            Implied("kind", "operating-risk")
        );

    /// <summary>Gives a setting the command's own name as its value. A problem with it names the command.</summary>
    private static SettingValue Implied(string key, string command) =>
        new(SettingCatalogue.Named(key), Text: command, new InputPlace(File: null, Key: command));

    private async Task RunAsync(ParseResult parsed)
    {
        ResultJson.PrepareInBackground();
        using StopSignal stop = new();
        TimedReading reading = new(TimeProvider.System);
        SettingValue[] overrides = [.. impliedSettings, .. Overrides(parsed)];
        StudyInput input = await reading.ReadAsync(
            showSettings => StudyFile.Read(StudyPath(parsed), overrides, needsOutages: true, showSettings),
            stop.Token
        );
        ResultDestination destination = output.Prepare(parsed, input);

        ProgressTracker progress = new();
        StopClock clock = reading.ClockFor(input.Study.Settings.MaxTime, stop.Token);
        Task<AnyResult> run = StudyRunner.RunByClockAsync(input.Study, progress, clock);
        await ProgressDisplay.ShowUntilAsync(run, progress);
        destination.Deliver(await run);
    }
}
