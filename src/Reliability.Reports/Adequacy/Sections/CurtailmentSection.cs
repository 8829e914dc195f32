using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>How much wind goes unused, why, and on which circuits.</summary>
internal static class CurtailmentSection
{
    private const string CircuitsNote =
        "This is all that was curtailed while each was, not what an upgrade would save. "
        + "One spell may count for several.";

    private const string InsecureNote =
        "The must-run units in service cannot give their minimum. The energy is what they lack. "
        + "These figures are exact.";

    public static Section? Of(StudyResult result)
    {
        if (result.Curtailment is not { } curtailment)
            return null;

        TextTable circuits = CurtailmentTables.Circuits(curtailment.Circuits);
        return new(
            "Curtailment",
            Paragraph(Answer(curtailment)),
            HtmlTable.Whole(CurtailmentTables.Causes(curtailment)),
            Note(CausesNote(curtailment)),
            HtmlTable.Titled("Circuits that were full or out", circuits, CircuitsNote),
            HtmlTable.Titled("Insecure states", CurtailmentTables.Insecure(curtailment), InsecureNote)
        );
    }

    /// <summary>For the opening too: how much is curtailed, and for how long.</summary>
    public static string Answer(CurtailmentResult curtailment)
    {
        double hours = curtailment.Total.HoursPerYear.Value;
        double energyMwh = curtailment.Total.EnergyMwhPerYear.Value;
        return hours > 0
            ? $"About {Prose.Number(energyMwh)} MWh a year is curtailed, over {Prose.RoughCount(hours, "hour")}."
            : $"No curtailment was seen in {Prose.Count(curtailment.Years, "simulated year")}.";
    }

    private static string CausesNote(CurtailmentResult curtailment) =>
        $"From {Prose.Count(curtailment.Years, "year")} at the true failure rates. Hours that shed load do not count. "
        + "One spell may pass from one cause to another, so the causes' events can add up to more than the total.";
}
