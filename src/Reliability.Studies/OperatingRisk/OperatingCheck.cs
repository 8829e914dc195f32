using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Finds what is wrong with the settings of operating risk, whatever the system.</summary>
internal static class OperatingCheck
{
    private const double MostLeadHours = 168;
    private const int FewestWindStates = 2;
    private const int MostWindStates = 1001;

    /// <summary>A study of another kind may have none of these settings.</summary>
    public static void RejectAllGiven(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        RejectIfGiven("load", settings.Load is not null);
        RejectIfGiven("leadHours", settings.LeadHours is not null);
        RejectIfGiven("responseMinutes", settings.ResponseMinutes is not null);
        RejectIfGiven("commitment", settings.Commitment is not null);
        RejectIfGiven("commitmentRisk", settings.CommitmentRisk is not null);
        RejectIfGiven("units", settings.Units is not null);
        RejectIfGiven("dispatch", settings.Dispatch is not null);
        RejectIfGiven("cgrrLimit", settings.CgrrLimit is not null);
        RejectIfGiven("pastPractice", settings.PastPractice == true);
        RejectIfGiven("averageLoad", settings.AverageLoad is not null);
        RejectIfGiven("tie", settings.Tie is not null);
        RejectIfGiven("replacementRate", settings.ReplacementRate is not null);
        RejectIfGiven("rampScale", settings.RampScale is not null);
        RejectIfGiven("pickUp", settings.PickUp is not null);
        RejectIfGiven("security", settings.Security == true);
        RejectIfGiven("maxOrder", settings.MaxOrder is not null);
        RejectIfGiven("simulate", settings.Simulate == true);
        RejectIfGiven("reRamping", settings.ReRamping == true);
        RejectIfGiven("wind", settings.Wind is not null);
        RejectIfGiven("windDrops", settings.WindDrops is not null);
        RejectIfGiven("windStates", settings.WindStates is not null);
        RejectIfGiven("commitFor", settings.CommitFor is not null);

        void RejectIfGiven(string key, bool isGiven) => review.RejectIfIdle(isGiven, key, "the kind operating-risk");
    }

    public static void CheckRanges(SettingsReview review, OperatingOptions options)
    {
        const string AnyChoice = "one of the choices";
        StudySettings settings = review.Settings;
        review.CheckSize("load", settings.Load);
        CheckLeadHours(review, settings.LeadHours);
        review.CheckSize("responseMinutes", settings.ResponseMinutes);
        review.CheckChoice("commitment", settings.Commitment, AnyChoice);
        CheckProbability(review, "commitmentRisk", settings.CommitmentRisk);
        CheckAtLeastOne(review, "units", settings.Units);
        review.CheckChoice("dispatch", settings.Dispatch, AnyChoice);
        CheckProbability(review, "cgrrLimit", settings.CgrrLimit);
        review.CheckSize("averageLoad", settings.AverageLoad);
        review.CheckChoice("tie", settings.Tie, AnyChoice);
        review.CheckChoice("replacementRate", settings.ReplacementRate, AnyChoice);
        review.CheckSize("rampScale", settings.RampScale);
        review.CheckSizeOrZero("pickUp", settings.PickUp);
        CheckAtLeastOne(review, "maxOrder", settings.MaxOrder);
        review.CheckSizeOrZero("wind", settings.Wind);
        CheckWindDrops(review, settings.WindDrops, options.Wind.DropProbabilities);
        CheckWindStates(review, settings.WindStates);
        review.CheckChoice("commitFor", settings.CommitFor, AnyChoice);
    }

    /// <summary>Rejects each setting that the others leave with no effect.</summary>
    public static void RejectIdle(SettingsReview review, OperatingOptions options)
    {
        const string IdleIfGiven = "this has no effect with a given dispatch.";
        StudySettings settings = review.Settings;
        if (options.Commitment is null)
        {
            string cause = options.IsDispatchGiven ? IdleIfGiven : "this has no effect with the setting units.";
            review.RejectIf(settings.Commitment is not null, "commitment", cause);
            review.RejectIf(settings.CommitFor is not null, "commitFor", cause);
        }
        if (settings.CommitmentRisk is not null && options.CommitmentRisk is null)
            review.Reject("commitmentRisk", "this has no effect unless units are committed by risk.");
        if (options.IsDispatchGiven)
        {
            review.RejectIf(settings.Units is not null, "units", IdleIfGiven);
            review.RejectIf(settings.PastPractice == true, "pastPractice", IdleIfGiven);
            review.RejectIf(settings.AverageLoad is not null, "averageLoad", IdleIfGiven);
            review.RejectIf(settings.LoadScale != 1 && settings.Load is null, "loadScale", IdleIfGiven);
        }
        review.RejectIfIdle(settings.MaxOrder is not null && options.Security is null, "maxOrder", "security");
        review.RejectIfIdle(settings.ReRamping == true && options.Simulation is null, "reRamping", "simulate");
    }

    public static void RejectThoseOfAdequacy(SettingsReview review)
    {
        const string Idle = "this has no effect in a study of operating risk.";
        StudySettings settings = review.Settings;
        review.RejectIf(settings.Firm is not null, "firm", Idle);
        review.RejectIf(settings.Battery is not null, "battery", Idle);
        review.RejectIf(settings.TimeLimited is not null, "timeLimited", Idle);
        review.RejectIf(settings.Diagnose == true, "diagnose", Idle);
        review.RejectIf(settings.Sensitivities == true, "sensitivities", Idle);
        review.RejectIf(settings.Curtailment == true, "curtailment", Idle);
        review.RejectIf(settings.LoadUncertainty != 0, "loadUncertainty", Idle);
        review.RejectIf(settings.LoadTiers is not null, "loadTiers", Idle);
    }

    private static void CheckProbability(SettingsReview review, string key, double? value)
    {
        if (value is not (null or > 0 and < 1))
            review.Reject(key, Invariant($"{value} is not between 0 and 1."));
    }

    private static void CheckAtLeastOne(SettingsReview review, string key, int? count)
    {
        if (count < 1)
            review.Reject(key, Invariant($"{count} is not at least 1."));
    }

    private static void CheckLeadHours(SettingsReview review, double? hours)
    {
        if (hours is not (null or > 0 and <= MostLeadHours))
            review.Reject("leadHours", Invariant($"{hours} is not above 0 and at most {MostLeadHours}."));
    }

    private static void CheckWindDrops(SettingsReview review, string? list, double[]? probabilities)
    {
        if (list is null || probabilities is { Length: <= MostWindStates })
            return;
        string wanted = $"{FewestWindStates} to {MostWindStates} probabilities that add up to 1";
        review.Reject("windDrops", $"{list} is not {wanted}, such as 0.85,0.14,0.01.");
    }

    private static void CheckWindStates(SettingsReview review, int? count)
    {
        if (count is < FewestWindStates or > MostWindStates)
            review.Reject("windStates", Invariant($"{count} is not between {FewestWindStates} and {MostWindStates}."));
    }
}
