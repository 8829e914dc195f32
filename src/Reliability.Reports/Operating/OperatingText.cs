using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The answer and the verdict of a study of operating risk, in sentences.</summary>
internal static class OperatingText
{
    public static string Answer(OperatingRiskResult result)
    {
        OperatingHour hour = result.Riskiest;
        string riskiest = Invariant($"The riskiest of {result.Hours.Count} hours is hour {hour.Hour}.");
        string wind = hour.Wind is null ? "" : $" and {Mw(hour.Wind.OutputMw)} MW of wind";
        string units = Prose.Count(hour.CommittedUnits, "unit");
        string verb = hour.CommittedUnits == 1 ? "is" : "are";
        string leadTime = Invariant($"{result.Settings.LeadHours} h");
        string responseTime = Invariant($"{result.Settings.ResponseMinutes} min");
        string odds = Odds(hour.Cgrr);
        return Prose.Sentences(
            result.Hours.Count > 1 ? riskiest : "",
            $"With {Mw(hour.LoadMw)} MW of load{wind}, {units} {verb} committed.",
            $"The chance of a loss within {leadTime} that they cannot replace within {responseTime} is {odds}."
        );
    }

    /// <summary>How the CGRR stands against its limit; null if there is no limit to judge by.</summary>
    public static (bool IsMet, bool IsCertain, string Text)? Verdict(OperatingRiskResult result)
    {
        if (result.Riskiest.MeetsCgrrLimit is null)
            return null;

        double limit = result.CgrrLimit!.Value;
        Estimate[] cgrrs = [.. result.Hours.Select(EstimatedCgrr)];
        int hoursOver = result.Hours.Count(hour => hour.MeetsCgrrLimit == false);
        int hoursInDoubt = cgrrs.Count(cgrr => IntervalHolds(cgrr, limit));

        // One hour that is clearly over the limit settles a breach. To be sure of none, no hour may be in doubt.
        bool isMet = hoursOver == 0;
        bool isCertain = isMet ? hoursInDoubt == 0 : cgrrs.Any(cgrr => cgrr.IsClearlyOver(limit));

        string text = Prose.Sentences(
            Standing(result, limit, hoursOver),
            isCertain ? "" : Doubt(result, hoursInDoubt),
            CostOfLowering(result)
        );
        return (isMet, isCertain, text);
    }

    private static bool IntervalHolds(Estimate cgrr, double limit) =>
        Math.Abs(cgrr.Value - limit) < Estimate.Z95 * cgrr.StandardError;

    private static string Standing(OperatingRiskResult result, double limit, int hoursOver)
    {
        string side = hoursOver == 0 ? "within" : "over";
        string source = result.Settings.CgrrLimit is null ? " from past practice" : "";
        string standing = $"The CGRR is {side} the limit of {Risk(limit)}{source}";
        if (result.Hours.Count == 1)
            return $"{standing}.";

        string hours = hoursOver == 0 ? "every hour" : Prose.Count(hoursOver, "hour");
        return $"{standing} in {hours}.";
    }

    private static string Doubt(OperatingRiskResult result, int hoursInDoubt)
    {
        string when = result.Hours.Count == 1 ? "" : $" in {Prose.Count(hoursInDoubt, "hour")}";
        return $"The wind series is too short to be sure of that{when}.";
    }

    /// <summary>Empty if lowering the risk has not changed the cost.</summary>
    private static string CostOfLowering(OperatingRiskResult result)
    {
        double extraCost = result.Hours.Sum(hour => hour.ExtraCostPerHour ?? 0);
        if (extraCost == 0)
            return "";

        double totalCost = result.Hours.Sum(hour => hour.CostPerHour ?? 0);
        double economicCost = totalCost - extraCost;
        bool hasShare = extraCost > 0 && economicCost > 0;

        string period = result.Hours.Count == 1 ? "an hour" : "in all";
        string share = hasShare ? $" ({Figures.Percent(extraCost / economicCost)})" : "";
        string direction = extraCost > 0 ? "more" : "less";
        return $"Lowering the risk costs {Cost(Math.Abs(extraCost))} {period}{share} {direction} "
            + "than the first economic dispatch.";
    }
}
