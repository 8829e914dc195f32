using System.Text.Json;
using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.Settings;

/// <summary>
/// Reads a study file's "sweep". Each member is an axis: the values of one setting, or the named scenarios.
/// </summary>
internal sealed class SweepReader(Findings findings)
{
    /// <summary>The name of an empty list, or of a setting with no value.</summary>
    public const string None = "(none)";

    private const string ScenariosKey = "scenarios";

    /// <summary>The settings that hold for a sweep as a whole.</summary>
    private static readonly string[] FixedKeys =
    [
        "kind",
        "threads",
        "maxTime",
        .. SettingCatalogue.OfInput.Select(setting => setting.Key),
    ];

    /// <summary>
    /// Every combination of one step from each axis, the last axis changing fastest. None if there is a problem.
    /// </summary>
    public SweepPoint[] Read(JsonItem sweep)
    {
        int problemsBefore = findings.ProblemCount;
        string[] keys = [ScenariosKey, .. SettingCatalogue.Keys];
        if (sweep.AsObject(keys, findings) is null)
            return [];

        List<SweepStep[]> axes = [];
        foreach (JsonItem axis in sweep.Children)
        {
            if (keys.Contains(axis.Key) && axis.Token != JsonTokenType.Null)
                axes.Add(axis.Key == ScenariosKey ? ReadScenarios(axis, sweep) : ReadValues(axis));
        }
        if (findings.ProblemCount > problemsBefore)
            return [];

        if (SizeFault(axes) is { } fault)
        {
            findings.Reject(sweep.Place, fault);
            return [];
        }
        return Combinations(axes);
    }

    private static string? SizeFault(List<SweepStep[]> axes)
    {
        if (axes.Count == 0)
            return "it varies nothing. Give a setting with a list of values, or \"scenarios\".";

        double scenarios = axes.Aggregate(1.0, (product, axis) => product * axis.Length);
        if (scenarios > InputLimits.MostScenarios)
            return Invariant($"it has {scenarios:N0} scenarios, and the limit is {InputLimits.MostScenarios:N0}.");
        return null;
    }

    private static SweepPoint[] Combinations(List<SweepStep[]> axes)
    {
        SweepPoint[] points = [SweepPoint.Origin];
        foreach (SweepStep[] axis in axes)
            points = [.. points.SelectMany(point => axis.Select(point.Then))];
        return points;
    }

    private SweepStep[] ReadValues(JsonItem axis)
    {
        if (!CheckSweepable(axis.Key, axis.Place))
            return [];

        bool hasNull = axis.Children.Any(item => item.Token == JsonTokenType.Null);
        if (!axis.IsArray || axis.Children.Count == 0 || hasNull)
        {
            findings.Reject(axis.Place, "expected a list of one or more values, in [ ], with no null.");
            return [];
        }

        Setting setting = SettingCatalogue.Named(axis.Key);
        List<SweepStep> steps = [];
        foreach (JsonItem item in axis.Elements)
        {
            if (SettingValue.Read(setting, item, findings) is { } value)
                steps.Add(new SweepStep(axis.Key, value.Text.Length == 0 ? None : value.Text, [value]));
        }
        return [.. steps];
    }

    private SweepStep[] ReadScenarios(JsonItem axis, JsonItem sweep)
    {
        if (!axis.IsObject || axis.Children.Count == 0)
        {
            const string Example = """{ "as built": {}, "no G1": { "without": "G1" } }""";
            findings.Reject(axis.Place, $"expected one or more names, each with its settings, such as {Example}.");
            return [];
        }
        return [.. axis.Children.Select(scenario => ReadScenario(scenario, sweep))];
    }

    private SweepStep ReadScenario(JsonItem scenario, JsonItem sweep)
    {
        string name = scenario.Key;
        if (string.IsNullOrWhiteSpace(name) || name.Any(char.IsControl))
        {
            InputPlace place = scenario.Place with { Key = null };
            findings.Reject(
                place,
                $"{Spelling.Quote(name)} cannot name a scenario: it is blank, or holds a control character."
            );
        }

        List<SettingValue> values = SettingValue.ReadAll(scenario, findings);
        foreach (SettingValue value in values)
        {
            string key = value.Setting.Key;
            if (CheckSweepable(key, value.Place) && sweep[key] is { } rival)
            {
                findings.Reject(
                    value.Place,
                    $"the sweep also varies this, on line {rival.Place.Line}. Set it in one place."
                );
            }
        }
        return new SweepStep("scenario", name, values);
    }

    /// <summary>Whether a sweep may vary this setting. If it may not, that is reported.</summary>
    private bool CheckSweepable(string key, InputPlace place)
    {
        if (!FixedKeys.Contains(key))
            return true;
        findings.Reject(place, "this holds for the whole study, and cannot be swept. Put it under \"settings\".");
        return false;
    }
}
