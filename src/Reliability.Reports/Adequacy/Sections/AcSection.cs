using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The voltage and reactive limits behind the losses, and where reactive support would help.</summary>
internal static class AcSection
{
    public static Section? Of(StudyResult result) =>
        result.Ac is not { } ac
            ? null
            : new(
                "Voltage and reactive power",
                Paragraph(
                    ac.Unsolvable.Count == 0
                        ? "Every state that was met had an AC solution."
                        : $"For {Figures.Format(ac.Unsolvable.LoleHoursPerYear)} hours a year no shedding of load keeps the limits, and buses are disconnected until it does. "
                            + $"Those states hold {Prose.Share(ac.Unsolvable.EensMwhPerYear.Value, result.Indices.EensMwhPerYear.Value)} of the unserved energy."
                ),
                Table(AcTables.Disconnected(ac, result)),
                Table(
                    "Where reactive support helps most",
                    AcTables.Support(ac, result),
                    "Each is a controlled source, used only when it helps."
                ),
                Table("Voltage limits", AcTables.VoltageLimits(ac, result)),
                Table("Reactive limits", AcTables.ReactiveLimits(ac, result)),
                Note(
                    "A share is of the loss during which that limit binds, or bars a solution; many bind at once. A saving is the slope of easing that one limit. "
                        + "No slope shows what it would save to give a solution to a state that has none: run the study again with the change."
                )
            );

    /// <summary>For the opening: the share of the energy that is lost for want of an AC solution, and the best place for reactive support.</summary>
    public static IEnumerable<string> Findings(AcResult ac, StudyResult result)
    {
        if (ac.Unsolvable.Buses is [RiskPart worst, ..])
            yield return $"No AC solution: {Prose.Share(ac.Unsolvable.EensMwhPerYear.Value, result.Indices.EensMwhPerYear.Value)} of the unserved energy is in states that disconnect buses, above all bus {worst.Name}.";
        if (AcTables.Support(ac, result).Rows is [[string place, string saved], ..])
            yield return $"Reactive support: a {place} saves most, {saved} MWh a year for each Mvar.";
    }
}
