using System.Collections.Immutable;
using System.Text;
using Reliability.Core.Model;
using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Series;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Text;
using Reliability.Studies.Definition;
using Reliability.Studies.Running;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Settings;

/// <summary>
/// Lays a study file's settings over a command's defaults, the options over those, and the sweep over them all. Each
/// problem is reported at the place that gave the value.
/// </summary>
internal sealed class SettingsReader
{
    private readonly IReadOnlyList<SettingValue> overrides;
    private readonly Findings findings;

    // What is given outside the sweep.
    private readonly SettingLayers common;

    // There is one run for each point: just one for a study with no sweep, and none if its sweep is unsound.
    private readonly SweepPoint[] points;
    private readonly SettingLayers[] runs;

    public SettingsReader(JsonItem? section, JsonItem? sweep, IReadOnlyList<SettingValue> overrides, Findings findings)
    {
        this.overrides = overrides;
        this.findings = findings;

        List<SettingValue> ofFile = SettingValue.ReadAll(section, findings);
        SettingValue[] soundOverrides = [.. overrides.Where(value => value.Check(findings))];
        IEnumerable<SettingValue> defaults = soundOverrides.Where(value => value.IsDefault);
        IEnumerable<SettingValue> options = soundOverrides.Where(value => !value.IsDefault);
        common = new SettingLayers([.. defaults, .. ofFile, .. options]);

        points = sweep is null ? [SweepPoint.Origin] : new SweepReader(findings).Read(sweep);
        runs = [.. points.Select(point => common.OverlaidWith(point.Values))];
        Sweep = sweep is null ? [] : [.. points.Zip(runs, Scenario)];
    }

    /// <summary>The settings of each scenario, or just the study's if it has no sweep.</summary>
    public IReadOnlyList<StudySettings> Runs => [.. runs.Select(run => run.Settings)];

    /// <summary>The settings that are given outside the sweep.</summary>
    public StudySettings Common => common.Settings;

    public ImmutableArray<SweepScenario> Sweep { get; }

    /// <summary>The settings of the run that were given outside the sweep, each with the value that won.</summary>
    public IReadOnlyList<SettingValue> Given =>
        [.. common.Winners.Where(value => !SettingCatalogue.OfInput.Contains(value.Setting))];

    public bool TypicalOutages =>
        common[SettingCatalogue.TypicalOutages.Key] is { } value && SettingText.Truth(value.Text);

    public Encoding? CodePage =>
        common[SettingCatalogue.CodePage.Key] is { } value ? TextDecoder.CodePage(value.Text) : null;

    public SeriesOptions SeriesOptions =>
        new(
            common[SettingCatalogue.Resample.Key] is { } value ? SettingText.Choice<Resampling>(value.Text) : null,
            common[SettingCatalogue.TimeZone.Key]?.Text
        );

    /// <summary>Checks each run's settings against each other, and against the system if that is sound.</summary>
    public void Check(PowerSystem? system)
    {
        RejectOnce(run => SettingsCheck.Problems(run.Settings, system));
        WarnOfFixedYears();
        WarnOfSweptOptions();
    }

    /// <summary>Checks that the engine will take each run of a study that is otherwise sound.</summary>
    public void CheckRuns(Study study) => RejectOnce(run => RunCheck.Problems(study with { Settings = run.Settings }));

    /// <summary>Reports each problem once. One that only some scenarios have names the first of them.</summary>
    private void RejectOnce(Func<SettingLayers, IEnumerable<(string Setting, string Cause)>> problemsOf)
    {
        List<(InputPlace Place, string Cause, int Run)> problems = [];
        foreach ((int at, SettingLayers run) in runs.Index())
        {
            foreach ((string setting, string cause) in problemsOf(run).Distinct())
                problems.Add((run.PlaceOf(setting), cause, at));
        }

        foreach (var repeats in problems.GroupBy(problem => (problem.Place, problem.Cause)))
        {
            (InputPlace place, string cause, int firstRun) = repeats.First();
            bool isInEveryRun = repeats.Count() == runs.Length;
            findings.Reject(place, isInEveryRun ? cause : $"{cause} (With {Sweep[firstRun].Label}.)");
        }
    }

    /// <summary>A number of years in the study file makes idle the options that say when to stop.</summary>
    private void WarnOfFixedYears()
    {
        if (!overrides.Any(value => value.Setting.Key is "cov" or "maxYears"))
            return;

        IEnumerable<InputPlace> places = runs.Select(run => run.PlaceOf("years")).Distinct();
        foreach (InputPlace place in places.Where(place => place.File is not null))
            findings.Warn(
                place,
                "the run takes exactly this many years, whatever the target COV and the cap on years."
            );
    }

    private void WarnOfSweptOptions()
    {
        foreach (SettingValue option in overrides.Where(value => !value.IsDefault && value.Place.Key is not null))
        {
            int count = points.Count(point => point.Sets(option.Setting));
            if (count == 0)
                continue;
            findings.Warn(
                option.Place,
                $"the sweep sets this too, so the option is ignored in {count} of its {points.Length} scenarios."
            );
        }
    }

    private SweepScenario Scenario(SweepPoint point, SettingLayers run)
    {
        OrderedDictionary<string, string> namesByAxis = [];
        foreach (SweepStep step in point.Steps)
            namesByAxis.Add(step.Axis, step.Name);

        // Where scenarios search for different things, their names need not say which, so the measure is added.
        Measure? measure = run.Settings.Measure;
        if (runs.Any(other => other.Settings.Measure != measure))
            namesByAxis.TryAdd("measure", measure is null ? SweepReader.None : EnumNames.Of(measure.Value));
        return new SweepScenario(namesByAxis, run.Settings);
    }
}
