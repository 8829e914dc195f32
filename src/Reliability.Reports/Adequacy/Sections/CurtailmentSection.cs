using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>How much wind goes unused, why, and on which circuits.</summary>
internal static class CurtailmentSection
{
    public static Section? Of(StudyResult result) =>
        result.Curtailment is not { } found
            ? null
            : new(
                "Curtailment",
                Paragraph(CurtailmentTables.Answer(found)),
                Table(CurtailmentTables.Causes(found)),
                Note(
                    $"From {Prose.Count(found.Years, "year", 9)} at the true failure rates. Hours that shed load do not count. "
                        + "One spell may pass from one cause to another, so the causes' events can add up to more than the total."
                ),
                Table(
                    "Circuits that were full or out",
                    CurtailmentTables.Circuits(found.Circuits),
                    "This is all that was curtailed while each was, not what an upgrade would save. One spell may count for several."
                ),
                Table(
                    "Insecure states",
                    CurtailmentTables.Insecure(found),
                    "The must-run units in service cannot give their minimum. The energy is what they lack. These figures are exact."
                )
            );
}
