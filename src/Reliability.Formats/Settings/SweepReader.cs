using System.Text.Json;
using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.Settings;

/// <summary>Reads a study file's "sweep". Each member is an axis: the values of one setting, or the named scenarios.</summary>
internal sealed class SweepReader(Findings findings)
{
    public const string ScenariosKey = "scenarios";

    /// <summary>The name of an empty list, or of a setting with no value.</summary>
    public const string None = "(none)";

    /// <summary>The settings that hold for a sweep as a whole.</summary>
    public static IReadOnlyList<string> Fixed { get; } =
    ["kind", "threads", "maxTime", .. Setting.OfInput.Select(setting => setting.Key)];

    /// <summary>Every combination of one step from each axis, the last axis changing fastest. None if there is a problem.</summary>
    public SweepStep[][] Read(JsonItem section)
    {
        int problemsBefore = findings.ProblemCount;
        string[] keys = [ScenariosKey, .. Setting.Keys];
        if (section.AsObject(keys, findings) is null)
            return [];

        SweepStep[][] axes =
        [
            .. section
                .Children.Where(member => keys.Contains(member.Key) && member.Token != JsonTokenType.Null)
                .Select(member => member.Key == ScenariosKey ? Scenarios(member, section) : Values(member)),
        ];
        if (findings.ProblemCount > problemsBefore)
            return [];

        double size = axes.Aggregate(1.0, (product, axis) => product * axis.Length);
        if (axes.Length == 0)
            findings.Reject(
                section.Place,
                "it varies nothing. Give a setting with a list of values, or \"scenarios\"."
            );
        else if (size > InputLimits.MostScenarios)
            findings.Reject(
                section.Place,
                Invariant($"it has {size:N0} scenarios, and the limit is {InputLimits.MostScenarios:N0}.")
            );
        else
            return axes.Aggregate<SweepStep[], SweepStep[][]>(
                [
                    [],
                ],
                (points, axis) => [.. points.SelectMany(point => axis.Select(step => point.Append(step).ToArray()))]
            );
        return [];
    }

    private SweepStep[] Values(JsonItem axis)
    {
        if (!CanVary(axis.Key, axis.Place))
            return [];
        if (
            axis is not { IsArray: true, Children.Count: > 0 }
            || axis.Children.Any(item => item.Token == JsonTokenType.Null)
        )
        {
            findings.Reject(axis.Place, "expected a list of one or more values, in [ ], with no null.");
            return [];
        }

        IEnumerable<SettingValue> values = axis
            .Elements.Select(item => SettingValue.Read(Setting.Named(axis.Key), item, findings))
            .OfType<SettingValue>();
        return
        [
            .. values.Select(value => new SweepStep(axis.Key, value.Text.Length == 0 ? None : value.Text, [value])),
        ];
    }

    private SweepStep[] Scenarios(JsonItem axis, JsonItem sweep)
    {
        if (axis is not { IsObject: true, Children.Count: > 0 })
        {
            findings.Reject(
                axis.Place,
                "expected one or more names, each with its settings, such as { \"as built\": {}, \"no G1\": { \"without\": \"G1\" } }."
            );
            return [];
        }
        return [.. axis.Children.Select(scenario => Scenario(scenario, sweep))];
    }

    private SweepStep Scenario(JsonItem scenario, JsonItem sweep)
    {
        if (string.IsNullOrWhiteSpace(scenario.Key) || scenario.Key.Any(char.IsControl))
            findings.Reject(
                scenario.Place with
                {
                    Key = null,
                },
                $"{Spelling.Quote(scenario.Key)} cannot name a scenario: it is blank, or holds a control character."
            );

        List<SettingValue> values = SettingValue.ReadAll(scenario, findings);
        foreach (SettingValue value in values)
        {
            if (CanVary(value.Setting.Key, value.Place) && sweep[value.Setting.Key] is { } rival)
                findings.Reject(
                    value.Place,
                    $"the sweep also varies this, on line {rival.Place.Line}. Set it in one place."
                );
        }
        return new("scenario", scenario.Key, values);
    }

    private bool CanVary(string key, InputPlace place)
    {
        if (Fixed.Contains(key))
            findings.Reject(place, "this holds for the whole study, and cannot be swept. Put it under \"settings\".");
        return !Fixed.Contains(key);
    }
}
