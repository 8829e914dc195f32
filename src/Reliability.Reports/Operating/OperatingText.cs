using System.Globalization;
using Reliability.Reports.PlainText;
using static System.FormattableString;

namespace Reliability.Reports.Operating;

/// <summary>The findings of a study of operating risk, in sentences.</summary>
internal static class OperatingText
{
    public static Estimate Cgrr(OperatingHour hour) => new(hour.Cgrr, hour.Wind?.CgrrStandardError ?? 0);

    public static string Risk(double probability) => Figures.Significant(probability, 6);

    public static string Mw(double mw) =>
        Math.Abs(mw) < 10 ? Prose.Number(mw, 3) : mw.ToString("#,0.#", CultureInfo.InvariantCulture);

    public static string Cost(double? amount) =>
        amount?.ToString(Math.Abs(amount.Value) < 10 ? "0.##" : "#,0", CultureInfo.InvariantCulture) ?? "";

    public static string Odds(double probability) =>
        probability switch
        {
            <= 0 => "nil",
            > 0.5 => Figures.Percent(probability),
            < 1e-9 => "under 1 in a billion",
            _ => $"about 1 in {Prose.Number(1 / probability)}",
        };

    public static string Answer(OperatingRiskResult result)
    {
        (OperatingHour hour, StudySettings settings) = (result.Riskiest, result.Settings);
        string when =
            result.Hours.Count > 1
                ? Invariant($"The riskiest of {result.Hours.Count} hours is hour {hour.Hour}. ")
                : "";
        string wind = hour.Wind is null ? "" : $" and {Mw(hour.Wind.OutputMw)} MW of wind";
        return $"{when}With {Mw(hour.LoadMw)} MW of load{wind}, {Prose.Count(hour.CommittedUnits, "unit", 9)} {(hour.CommittedUnits == 1 ? "is" : "are")} committed. "
            + Invariant(
                $"The chance of a loss within {settings.LeadHours} h that they cannot replace within {settings.ResponseMinutes} min is {Odds(hour.Cgrr)}."
            );
    }

    /// <summary>Null if there is no limit to judge by.</summary>
    public static (bool IsMet, bool IsCertain, string Text)? Verdict(OperatingRiskResult result)
    {
        if (result.Riskiest.MeetsCgrrLimit is null)
            return null;
        int over = result.Hours.Count(hour => hour.MeetsCgrrLimit == false);
        string limit =
            $"the limit of {Risk(result.CgrrLimit!.Value)}{(result.Settings.CgrrLimit is null ? " from past practice" : "")}";
        string hours =
            result.Hours.Count == 1 ? ""
            : over == 0 ? " in every hour"
            : $" in {Prose.Count(over, "hour", 9)}";
        double extra = result.Hours.Sum(hour => hour.ExtraCostPerHour ?? 0),
            whole = result.Hours.Sum(hour => hour.CostPerHour ?? 0);
        string share = extra > 0 && whole > extra ? $" ({Figures.Percent(extra / (whole - extra))})" : "";
        string cost =
            extra == 0
                ? ""
                : $" Lowering the risk costs {Cost(Math.Abs(extra))}{(result.Hours.Count == 1 ? " an hour" : " in all")}{share} {(extra > 0 ? "more" : "less")} than the first economic dispatch.";
        int unsure = result
            .Hours.Select(Cgrr)
            .Count(cgrr => Math.Abs(cgrr.Value - result.CgrrLimit.Value) < Estimate.Z95 * cgrr.StandardError);
        bool isCertain =
            over == 0 ? unsure == 0 : result.Hours.Any(hour => Cgrr(hour).IsClearlyOver(result.CgrrLimit.Value));
        string doubt = isCertain
            ? ""
            : $" The wind series is too short to be sure of that{(result.Hours.Count == 1 ? "" : $" in {Prose.Count(unsure, "hour", 9)}")}.";
        return (over == 0, isCertain, $"The CGRR is {(over == 0 ? "within" : "over")} {limit}{hours}.{doubt}{cost}");
    }

    /// <summary>The headline figures, each with its name and what it means.</summary>
    public static IEnumerable<(string Name, string Figure, string Meaning)> Headlines(OperatingRiskResult result)
    {
        OperatingHour hour = result.Riskiest;
        yield return ("CGRR", Figures.Format(Cgrr(hour)), "lost output is not replaced in time");
        yield return (
            "Unit commitment risk",
            Figures.Significant(hour.UnitCommitmentRisk, hour.Wind?.SampleHours is null ? 6 : 2),
            "too little capacity is left"
        );
        if (hour.ResponseRisk is double risk)
            yield return ("Response risk", Risk(risk), $"of a pick-up of {Mw(result.Settings.PickUp!.Value)} MW");
        yield return (
            "Regulating margin",
            $"{Mw(hour.RegulatingMarginMw)} MW",
            $"of {Mw(hour.CommittedMw - hour.Units.Sum(unit => unit.OutputMw))} MW of spinning reserve"
        );
        yield return ("Committed", Prose.Count(hour.CommittedUnits, "unit", 9), $"{Mw(hour.CommittedMw)} MW");
        if (hour.CostPerHour is not null)
            yield return ("Cost", Cost(hour.CostPerHour), "an hour");
    }

    public static IEnumerable<string> Findings(OperatingHour hour)
    {
        CommittedUnit[] bare =
        [
            .. hour.Units.Where(unit => !unit.Covered).OrderByDescending(unit => unit.OutputMw + unit.ResponseMw),
        ];
        if (bare is [CommittedUnit worst, ..])
        {
            string names =
                string.Join(", ", bare.Take(6).Select(unit => unit.Id))
                + (bare.Length > 6 ? Invariant($" or {bare.Length - 6} more") : "");
            yield return $"The margin does not cover a trip of {names}. To cover every single trip it must exceed {Mw(worst.OutputMw + worst.ResponseMw)} MW.";
        }
        else
        {
            yield return $"The margin covers the trip of any one unit{(hour.Wind is null ? "" : " while the wind holds")}.";
        }
        if (hour is { Cgrr: > 0, CgrrOfSingleTrips: > 0 })
            yield return $"Two or more trips together make {Prose.Share(hour.Cgrr - hour.CgrrOfSingleTrips, hour.Cgrr)} of the CGRR.";
        if (hour.Wind is { States: [var steady, ..] })
            yield return $"If the wind were sure to hold, the CGRR would be {Risk(steady.Cgrr)}.";
        if (hour.RoundingBound is double bound)
            yield return $"The fleet is too large to list every sum of trips. Rounding has moved the risks by at most {Figures.Percent(bound)}.";
    }

    public static string Of(SecurityFunction security, NetworkModel network) =>
        $"The chance that outages leave a load which no dispatch can serve is at least {Risk(security.Risk.Low)} and at most {Risk(security.Risk.High)}, "
        + Invariant($"from all {security.States:N0} sets of up to {Prose.Count(security.Order, "outage")}. ")
        + (
            network == NetworkModel.CopperPlate ? "The network is left out."
            : security.ByNetwork > 0
                ? $"The network causes {Prose.Share(security.ByNetwork, security.Risk.Low)} of the lower figure."
            : "The network fails in none of those."
        );

    public static string Of(SimulatedCgrr simulation, bool reRamps) =>
        Invariant(
            $"{simulation.Trials:N0} trials give a CGRR of {Figures.Format(simulation.Cgrr)}{(reRamps ? " if the survivors ramp again after each loss" : "")}. "
        )
        + $"With the same exponential times to failure{(reRamps ? " and no second ramp" : "")}, it is exactly {Risk(simulation.ExactCgrr)}.";

    public static string Of(PastPractice practice) =>
        $"N-1 commitment with economic dispatch has a CGRR of {Risk(practice.Cgrr)} at the average load of {Mw(practice.AverageLoadMw)} MW, with no wind.";

    public static string Of(WindRisk wind) =>
        $"The wind gives {Mw(wind.OutputMw)} MW, and drops by {Mw(wind.States.Sum(state => state.Probability * state.DropMw))} MW on average within the lead time. "
        + (
            wind.SampleHours is int hours
                ? $"That is from {Prose.Count(hours, "hour", 9)} of the series within {Mw(wind.WindowMw!.Value)} MW of that output."
                : "The study gives its drops."
        );
}
