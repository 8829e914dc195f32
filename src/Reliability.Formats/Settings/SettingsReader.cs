using System.Collections.Immutable;
using System.Text;
using Reliability.Core.Model;
using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using Reliability.Studies.Definition;
using Reliability.Studies.Running;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Settings;

/// <summary>Lays overrides over a study file's settings and its sweep over both, and blames each problem on whichever gave the value.</summary>
internal sealed class SettingsReader
{
    private readonly IReadOnlyList<SettingValue> overrides;
    private readonly Findings findings;
    private readonly SettingLayers common;

    // One for a study with no sweep, and none if its sweep is unsound.
    private readonly SweepStep[][] points;
    private readonly SettingLayers[] runs;

    public SettingsReader(JsonItem? section, JsonItem? sweep, IReadOnlyList<SettingValue> overrides, Findings findings)
    {
        (this.overrides, this.findings) = (overrides, findings);
        List<SettingValue> own = SettingValue.ReadAll(section, findings);
        ILookup<bool, SettingValue> byIsDefault = overrides
            .Select(value => value.IfSound(findings))
            .OfType<SettingValue>()
            .ToLookup(value => value.IsDefault);
        common = new([.. byIsDefault[true], .. own, .. byIsDefault[false]]);
        points = sweep is null
            ?
            [
                [],
            ]
            : new SweepReader(findings).Read(sweep);
        runs = [.. points.Select(point => common.Under(point.SelectMany(step => step.Values)))];
        Sweep = sweep is null ? [] : [.. points.Zip(runs, Scenario)];
    }

    /// <summary>The settings of each scenario, or just the study's if it has no sweep.</summary>
    public IReadOnlyList<StudySettings> Runs => [.. runs.Select(run => run.Settings)];

    public ImmutableArray<SweepScenario> Sweep { get; }

    /// <summary>The settings of the run that were given outside the sweep, each with the value that won.</summary>
    public IReadOnlyList<SettingValue> Given =>
        [.. common.Winners.Where(value => !Setting.OfInput.Contains(value.Setting))];

    public bool TypicalOutages => common[Setting.TypicalOutages.Key] is { } value && bool.Parse(value.Text);

    public Encoding? CodePage => common[Setting.CodePage.Key] is { } value ? TextDecoder.CodePage(value.Text) : null;

    /// <summary>Checks each run's settings against each other, and against the system if that is sound.</summary>
    public void Check(PowerSystem? system)
    {
        Reject(run => SettingsCheck.Problems(run.Settings, system));

        foreach (
            InputPlace years in runs.Select(run => run.PlaceOf("years"))
                .Distinct()
                .Where(place => place.File is not null)
        )
        {
            if (overrides.Any(value => value.Setting.Key is "cov" or "maxYears"))
                findings.Warn(
                    years,
                    "the run takes exactly this many years, whatever the target COV and the cap on years."
                );
        }
        foreach (SettingValue option in overrides.Where(value => value is { IsDefault: false, Place.Key: not null }))
        {
            if (
                points.Count(point => point.Any(step => step.Values.Any(value => value.Setting == option.Setting)))
                is > 0
                    and int count
            )
                findings.Warn(
                    option.Place,
                    $"the sweep sets this too, so the option is ignored in {count} of its {points.Length} scenarios."
                );
        }
    }

    /// <summary>Checks that the engine will take each run of a study that is otherwise sound.</summary>
    public void CheckRuns(Study study) => Reject(run => RunCheck.Problems(study with { Settings = run.Settings }));

    /// <summary>Reports each problem once. One that only some scenarios have names the first of them.</summary>
    private void Reject(Func<SettingLayers, IEnumerable<(string Setting, string Cause)>> problemsOf)
    {
        var found = runs.SelectMany(
            (run, at) =>
                problemsOf(run)
                    .Distinct()
                    .Select(problem => (Place: run.PlaceOf(problem.Setting), problem.Cause, At: at))
        );
        foreach (var same in found.GroupBy(problem => (problem.Place, problem.Cause), problem => problem.At))
            findings.Reject(
                same.Key.Place,
                same.Count() == runs.Length ? same.Key.Cause : $"{same.Key.Cause} (With {Sweep[same.First()].Label}.)"
            );
    }

    private SweepScenario Scenario(SweepStep[] point, SettingLayers run)
    {
        OrderedDictionary<string, string> values = new(point.Select(step => KeyValuePair.Create(step.Axis, step.Name)));

        // A scenario's name need not say what its answer is of.
        if (runs.Any(other => other.Settings.Measure != run.Settings.Measure))
            values.TryAdd("measure", run.Settings.Measure is { } measure ? EnumNames.Of(measure) : SweepReader.None);
        return new(values, run.Settings);
    }
}
