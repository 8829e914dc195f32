using Reliability.Studies.Settings;

namespace Reliability.Reports.Inputs;

/// <summary>What a study of adequacy and a search for critical states both assume, in sentences.</summary>
internal static class OutageModelAssumptions
{
    public static IEnumerable<string> Of(StudySettings settings)
    {
        yield return "Equipment fails and is repaired at constant rates, "
            + "independently unless the study lists a common mode.";

        switch (settings.Network)
        {
            case NetworkModel.CopperPlate:
                yield return "The network is left out: every unit reaches every load.";
                break;
            case NetworkModel.Dc:
                yield return $"{Flow("a DC network", settings)}. Losses and voltage limits are left out.";
                break;
            case NetworkModel.LinearAc:
                yield return AcFlow("a linearised AC network", settings);
                break;
            case NetworkModel.Ac:
                yield return AcFlow("an AC network", settings);
                break;
        }

        yield return "Units are redispatched at once to shed as little as possible. "
            + "Minimum outputs, ramp rates and stability are left out.";
    }

    private static string Flow(string network, StudySettings settings) =>
        $"Power flows as in {network}, within the {EnumNames.Of(settings.Rating)} ratings";

    private static string AcFlow(string network, StudySettings settings) =>
        $"{Flow(network, settings)} and the voltage and reactive limits. "
        + "Load is shed at its power factor. Taps and fixed shunts stay as they are.";
}
