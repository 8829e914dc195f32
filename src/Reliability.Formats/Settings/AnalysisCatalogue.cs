namespace Reliability.Formats.Settings;

/// <summary>The part of <see cref="SettingCatalogue"/> that asks for more than the indices.</summary>
internal static class AnalysisCatalogue
{
    public static IReadOnlyList<Setting> Own { get; } =
    [
        Setting.Switch(
            "diagnose",
            (settings, isOn) => settings with { Diagnose = isOn },
            "Also find the outage sets, binding branches, distributions and well-being."
        ),
        Setting.Switch(
            "sensitivities",
            (settings, isOn) => settings with { Sensitivities = isOn },
            "Also find the derivatives of the indices by each component's data."
        ),
        Setting.Number(
            "valueOfLostLoad",
            "X",
            (settings, value) => settings with { ValueOfLostLoad = value },
            "The cost of each MWh not supplied."
        ),
        Setting.Verbatim(
            "damageFunction",
            "HOURS:COST,...",
            (settings, text) => settings with { DamageFunction = text },
            "The cost of each MW interrupted, by the length of the event."
        ),
        Setting.Verbatim(
            "loadTiers",
            "X,X,...",
            (settings, text) => settings with { LoadTiers = text },
            "Shares of every bus's load, from the first to be shed to the last."
        ),
        Setting.Switch(
            "crossEntropy",
            (settings, isOn) => settings with { CrossEntropy = isOn },
            "Whether state sampling is tilted, as it is by default."
        ),
        Setting.Switch(
            "curtailment",
            (settings, isOn) => settings with { Curtailment = isOn },
            "Also find how much wind is curtailed, and why."
        ),
        Setting.List(
            "curtailable",
            "ID",
            (settings, list) => settings with { Curtailable = list },
            "The units whose curtailment counts. By default, all that follow a series."
        ),
        Setting.List(
            "mustRun",
            "ID",
            (settings, list) => settings with { MustRun = list },
            "The units that must together give a least output."
        ),
        Setting.Number(
            "mustRunMw",
            "MW",
            (settings, value) => settings with { MustRunMw = value },
            "That least output."
        ),
    ];
}
