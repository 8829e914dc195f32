using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Settings;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Inputs;

/// <summary>What was studied, what was assumed, and all that is needed to repeat the run.</summary>
internal static class InputSection
{
    public static Section Of(StudyResult result) =>
        Of(
            result,
            Table(
                "The system as studied",
                TextTable.Of(SystemFacts.Of(result), ["Quantity", "Value"], fact => [fact.Key, fact.Value])
            ),
            result.Ac is not null
                ? "Load is shed where that saves most, so buses far from the units lose most."
                : "Unless the study gives priorities, buses share a shortfall as evenly as the network allows, and their indices depend on that rule.",
            "The errors are those of sampling alone. They do not cover errors in the data."
        );

    /// <summary>For any kind of result, with what it knows of the system and what it alone assumes.</summary>
    public static Section Of(AnyResult result, Html system, params string[] assumptions) =>
        Of(result, system, SettingList.Of(result.Settings), Assumptions(result).Concat(assumptions));

    /// <summary>For a kind of result that only some settings bear on, and that has a model of its own.</summary>
    public static Section Of(
        AnyResult result,
        Html system,
        IEnumerable<KeyValuePair<string, string>> settings,
        IEnumerable<string> assumptions
    ) =>
        new(
            "Inputs and assumptions",
            Box("doubtful", List(result.Warnings)),
            Columns(
                system,
                Join(
                    Element("h3", Text("Settings")),
                    Table(TextTable.Of(settings, ["Setting", "Value"], setting => [setting.Key, setting.Value]))
                )
            ),
            Element("h3", Text("What the model assumes")),
            List(assumptions),
            Note($"Reliability {result.EngineVersion}. Input hash {result.InputHash}.")
        );

    private static IEnumerable<string> Assumptions(AnyResult result)
    {
        yield return "Equipment fails and is repaired at constant rates, independently unless the study lists a common mode.";
        if (result.Settings.Network == NetworkModel.CopperPlate)
            yield return "The network is left out: every unit reaches every load.";
        if (result.Settings.Network == NetworkModel.Dc)
            yield return $"Power flows as in a DC network, within the {EnumNames.Of(result.Settings.Rating)} ratings. Losses and voltage limits are left out.";
        if (result.Settings.Network.IsAc())
        {
            yield return $"Power flows as in {(result.Settings.Network == NetworkModel.Ac ? "an" : "a linearised")} AC network, within the {EnumNames.Of(result.Settings.Rating)} ratings "
                + "and the voltage and reactive limits. Load is shed at its power factor. Taps and fixed shunts stay as they are.";
        }
        yield return "Units are redispatched at once to shed as little as possible. Minimum outputs, ramp rates and stability are left out.";
    }
}
