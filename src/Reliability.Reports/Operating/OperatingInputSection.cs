using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;

namespace Reliability.Reports.Operating;

/// <summary>The inputs and assumptions of a study of operating risk.</summary>
internal static class OperatingInputSection
{
    public static Section Of(OperatingRiskResult result)
    {
        IEnumerable<KeyValuePair<string, string>> settings = SettingList
            .Of(result.Settings)
            .Where(setting => HasEffect(setting.Key, result.Settings));
        return InputSection.Of(result, settings, Assumptions(result));
    }

    /// <summary>False for the settings that every study has, and that change nothing in this one.</summary>
    private static bool HasEffect(string key, StudySettings settings) =>
        key switch
        {
            "kind" or "years" or "maxYears" or "loadShape" or "loadUncertainty" => false,
            "method" => settings.Simulate == true && settings.Method == Method.Plain,
            "seed" or "cov" => settings.Simulate == true,
            "network" or "rating" or "ratingScale" => settings.Security == true,
            _ => true,
        };

    private static IEnumerable<string> Assumptions(OperatingRiskResult result)
    {
        yield return "Every committed unit runs at the start, and trips independently of the others. "
            + "No other unit can start within the lead time.";
        yield return "The load is known and constant. All trips within the lead time count as one loss, "
            + "which the survivors must replace within one response time.";
        yield return "Commitment and dispatch leave out the network, losses, start-up costs "
            + "and minimum up and down times.";

        if (result.Hours.Any(hour => hour.Wind is not null))
        {
            yield return "The wind's drop over the whole lead time must be replaced within the response time too. "
                + "Its turbines do not fail.";
        }
        if (result.Settings.Security == true)
        {
            yield return "The security function shares the load between buses by their peaks, "
                + "and lets each unit that is left run anywhere from 0 to its capacity.";
        }
    }
}
