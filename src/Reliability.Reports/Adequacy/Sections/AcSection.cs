using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The voltage and reactive limits behind the losses, and where reactive support would help.</summary>
internal static class AcSection
{
    private const string SupportNote = "Each is a controlled source, used only when it helps.";

    private const string LimitsNote =
        "A share is of the loss during which that limit binds, or bars a solution; many bind at once. "
        + "A saving is the slope of easing that one limit. "
        + "No slope shows what it would save to give a solution to a state that has none: "
        + "run the study again with the change.";

    public static Section? Of(StudyResult result)
    {
        if (result.Ac is not { } ac)
            return null;

        return new(
            "Voltage and reactive power",
            Paragraph(Solvability(ac, result)),
            HtmlTable.Whole(AcTables.Disconnected(ac, result)),
            HtmlTable.Titled("Where reactive support helps most", AcTables.Support(ac, result), SupportNote),
            HtmlTable.Titled("Voltage limits", AcTables.VoltageLimits(ac, result)),
            HtmlTable.Titled("Reactive limits", AcTables.ReactiveLimits(ac, result)),
            Note(LimitsNote)
        );
    }

    /// <summary>
    /// For the opening: the share of the energy that is lost for want of an AC solution, and the best place for
    /// reactive support.
    /// </summary>
    public static IEnumerable<string> Findings(StudyResult result)
    {
        if (result.Ac is not { } ac)
            yield break;

        if (ac.Unsolvable.Buses is [RiskPart worst, ..])
        {
            yield return $"No AC solution: {UnsolvableShare(ac, result)} of the unserved energy "
                + $"is in states that disconnect buses, above all bus {worst.Name}.";
        }
        foreach ((string place, Estimate saved) in AcTables.SupportSavings(ac, result).Take(1))
            yield return $"Reactive support: a {place} saves most, {Figures.Format(saved)} MWh a year for each Mvar.";
    }

    private static string Solvability(AcResult ac, StudyResult result)
    {
        if (ac.Unsolvable.Count == 0)
            return "Every state that was met had an AC solution.";

        return $"For {Figures.Format(ac.Unsolvable.LoleHoursPerYear)} hours a year no shedding of load "
            + "keeps the limits, and buses are disconnected until it does. "
            + $"Those states hold {UnsolvableShare(ac, result)} of the unserved energy.";
    }

    private static string UnsolvableShare(AcResult ac, StudyResult result) =>
        Prose.Share(ac.Unsolvable.EensMwhPerYear.Value, result.Indices.EensMwhPerYear.Value);
}
