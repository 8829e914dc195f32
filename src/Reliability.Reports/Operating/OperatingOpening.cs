using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Markup.Html;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The answer, the verdict, the key figures and the main findings of a study of operating risk.</summary>
internal static class OperatingOpening
{
    public const string Legend =
        "CGRR is the committed generators' response risk. Each risk is a probability over the lead time.";

    private const string ErrorLegend = "± is one standard error, from the length of the wind series.";

    private const int MostUnitsNamed = 6;

    /// <summary>The digits of a risk that rests on a wind series, and has no error of its own to show.</summary>
    private const int SampledDigits = 2;

    public static Html ForPage(OperatingRiskResult result)
    {
        bool showsError = result.Riskiest.Wind?.CgrrStandardError > 0;
        return Join(
            AnswerBox(OperatingText.Answer(result)),
            Judgement(result),
            DoubtBox(Paragraph(InputSection.PointerToWarnings(result))),
            Tiles(KeyFigures(result)),
            Note(Prose.Sentences(Legend, showsError ? ErrorLegend : "")),
            List(Findings(result.Riskiest))
        );
    }

    public static List<string> ForTerminal(OperatingRiskResult result)
    {
        List<string> lines = [OperatingText.Answer(result)];
        if (OperatingText.Verdict(result) is { } verdict)
            lines.Add(verdict.Text);

        lines.AddRange(KeyFigure.ToLines(KeyFigures(result)));
        lines.Add("");
        lines.AddRange(Findings(result.Riskiest));
        return lines;
    }

    private static Html Judgement(OperatingRiskResult result)
    {
        if (OperatingText.Verdict(result) is not { } verdict)
            return None;

        return VerdictBox(verdict.Text, verdict.IsMet, verdict.IsCertain);
    }

    private static IEnumerable<KeyFigure> KeyFigures(OperatingRiskResult result)
    {
        OperatingHour hour = result.Riskiest;
        yield return new("CGRR", Figures.Format(EstimatedCgrr(hour)), "lost output is not replaced in time");

        int digits = hour.Wind?.SampleHours is null ? Figures.ExactDigits : SampledDigits;
        string commitmentRisk = Figures.Significant(hour.UnitCommitmentRisk, digits);
        yield return new("Unit commitment risk", commitmentRisk, "too little capacity is left");

        if (hour.ResponseRisk is double risk)
            yield return new("Response risk", Risk(risk), $"of a pick-up of {Mw(result.Settings.PickUp!.Value)} MW");

        double reserveMw = hour.CommittedMw - hour.Units.Sum(unit => unit.OutputMw);
        string margin = $"{Mw(hour.RegulatingMarginMw)} MW";
        yield return new("Regulating margin", margin, $"of {Mw(reserveMw)} MW of spinning reserve");

        yield return new("Committed", Prose.Count(hour.CommittedUnits, "unit"), $"{Mw(hour.CommittedMw)} MW");
        if (hour.CostPerHour is not null)
            yield return new("Cost", Cost(hour.CostPerHour), "an hour");
    }

    private static IEnumerable<string> Findings(OperatingHour hour)
    {
        yield return CoverOfSingleTrips(hour);

        if (hour.Cgrr > 0 && hour.CgrrOfSingleTrips > 0)
        {
            double cgrrOfSeveralTrips = hour.Cgrr - hour.CgrrOfSingleTrips;
            yield return $"Two or more trips together make {Prose.Share(cgrrOfSeveralTrips, hour.Cgrr)} of the CGRR.";
        }
        if (hour.Wind?.States is [WindDrop noDrop, ..])
            yield return $"If the wind were sure to hold, the CGRR would be {Risk(noDrop.Cgrr)}.";
        if (hour.RoundingBound is double bound)
        {
            yield return "The fleet is too large to list every sum of trips. "
                + $"Rounding has moved the risks by at most {Figures.Percent(bound)}.";
        }
    }

    private static string CoverOfSingleTrips(OperatingHour hour)
    {
        CommittedUnit[] uncovered = [.. hour.Units.Where(unit => !unit.Covered).OrderByDescending(MarginToCoverMw)];
        if (uncovered.Length == 0)
        {
            string proviso = hour.Wind is null ? "" : " while the wind holds";
            return $"The margin covers the trip of any one unit{proviso}.";
        }

        string names = string.Join(", ", uncovered.Take(MostUnitsNamed).Select(unit => unit.Id));
        if (uncovered.Length > MostUnitsNamed)
            names += Invariant($" or {uncovered.Length - MostUnitsNamed} more");
        return $"The margin does not cover a trip of {names}. "
            + $"To cover every single trip it must exceed {Mw(MarginToCoverMw(uncovered[0]))} MW.";
    }

    /// <summary>A unit that trips takes with it both its output and its own part of the margin.</summary>
    private static double MarginToCoverMw(CommittedUnit unit) => unit.OutputMw + unit.ResponseMw;
}
