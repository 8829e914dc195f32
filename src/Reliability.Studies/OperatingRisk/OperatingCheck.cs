using Reliability.Core.Model;
using Reliability.Studies.Definition;
using Reliability.Studies.Settings;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Finds what is wrong with the settings of operating risk, each with its key.</summary>
internal static class OperatingCheck
{
    private const int MostWindStates = 1001;

    public static IEnumerable<(string Setting, string Cause)> Problems(
        StudySettings settings,
        PowerSystem? system,
        SystemOptions changes
    )
    {
        if (settings.Kind != StudyKind.OperatingRisk)
            return Own(settings)
                .Where(setting => setting.Value is not (null or false))
                .Select(setting => (setting.Key, "this has no effect without the kind operating-risk."));
        (string, string)[] problems = [.. OutOfRange(settings), .. Idle(settings)];
        return problems.Length > 0 || system is null
            ? problems
            : FleetCheck.Problems(new(system, changes, settings), settings);
    }

    private static (string Key, object? Value)[] Own(StudySettings s) =>
        [
            ("load", s.Load),
            ("leadHours", s.LeadHours),
            ("responseMinutes", s.ResponseMinutes),
            ("commitment", s.Commitment),
            ("commitmentRisk", s.CommitmentRisk),
            ("units", s.Units),
            ("dispatch", s.Dispatch),
            ("cgrrLimit", s.CgrrLimit),
            ("pastPractice", s.PastPractice),
            ("averageLoad", s.AverageLoad),
            ("tie", s.Tie),
            ("replacementRate", s.ReplacementRate),
            ("rampScale", s.RampScale),
            ("pickUp", s.PickUp),
            ("security", s.Security),
            ("maxOrder", s.MaxOrder),
            ("simulate", s.Simulate),
            ("reRamping", s.ReRamping),
            ("wind", s.Wind),
            ("windDrops", s.WindDrops),
            ("windStates", s.WindStates),
            ("commitFor", s.CommitFor),
        ];

    private static IEnumerable<(string, string)> OutOfRange(StudySettings settings) =>
        from setting in Own(settings)
        let range = setting switch
        {
            (_, Enum choice) when !Enum.IsDefined(choice.GetType(), choice) => "one of the choices",
            ("commitmentRisk" or "cgrrLimit", double and not (> 0 and < 1)) => "between 0 and 1",
            ("leadHours", double and not (> 0 and <= 168)) => "above 0 and at most 168",
            ("wind" or "pickUp", double and not (>= 0 and <= 1e9)) => "between 0 and 1e9",
            (not ("wind" or "pickUp"), double and not (> 0 and <= 1e9)) => "above 0 and at most 1e9",
            ("units" or "maxOrder", int and < 1) => "at least 1",
            ("windStates", int and (< 2 or > MostWindStates)) => $"between 2 and {MostWindStates}",
            ("windDrops", string list) when SettingLists.Probabilities(list) is not { Length: <= MostWindStates } =>
                $"2 to {MostWindStates} probabilities that add up to 1, such as 0.85,0.14,0.01",
            _ => null,
        }
        where range is not null
        select (setting.Key, FormattableString.Invariant($"{setting.Value} is not {range}."));

    /// <summary>A setting that could have no effect is a mistake, and would otherwise go unnoticed.</summary>
    private static IEnumerable<(string, string)> Idle(StudySettings s)
    {
        const string OfAdequacy = "in a study of operating risk",
            Given = "with a given dispatch";
        bool isGiven = s.Dispatch == Dispatch.Given;
        string fixedCommitment = isGiven ? Given : "with the setting units";
        (string Key, bool IsIdle, string When)[] rules =
        [
            ("commitment", s.Commitment is not null && s.WithDefaults().Commitment is null, fixedCommitment),
            ("commitFor", s.CommitFor is not null && s.WithDefaults().Commitment is null, fixedCommitment),
            (
                "commitmentRisk",
                s.CommitmentRisk is not null && s.WithDefaults().CommitmentRisk is null,
                "unless units are committed by risk"
            ),
            ("units", s.Units is not null && isGiven, Given),
            ("pastPractice", s.PastPractice == true && isGiven, Given),
            ("averageLoad", s.AverageLoad is not null && isGiven, Given),
            ("loadScale", s is { LoadScale: not 1, Load: null } && isGiven, Given),
            ("maxOrder", s is { MaxOrder: not null, Security: not true }, "without security"),
            ("reRamping", s is { ReRamping: true, Simulate: not true }, "without simulate"),
            ("firm", s.Firm is not null, OfAdequacy),
            ("battery", s.Battery is not null, OfAdequacy),
            ("timeLimited", s.TimeLimited is not null, OfAdequacy),
            ("diagnose", s.Diagnose == true, OfAdequacy),
            ("sensitivities", s.Sensitivities == true, OfAdequacy),
            ("curtailment", s.Curtailment == true, OfAdequacy),
            ("loadUncertainty", s.LoadUncertainty != 0, OfAdequacy),
            ("loadTiers", s.LoadTiers is not null, OfAdequacy),
        ];
        return rules.Where(rule => rule.IsIdle).Select(rule => (rule.Key, $"this has no effect {rule.When}."));
    }
}
