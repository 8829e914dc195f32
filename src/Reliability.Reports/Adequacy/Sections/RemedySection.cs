using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The sensitivities as actions, ranked by the energy that they save.</summary>
internal static class RemedySection
{
    private const string Title = "What to fix first";
    private const int RowsShown = 8;

    public static Section Of(StudyResult result) =>
        Remedy.Of(result) switch
        {
            _ when result.Sensitivities is null => new(
                Title,
                NotAsked("--sensitivities", "which repair, upgrade or load relief saves most")
            ),
            [] => new(Title, Paragraph("No action shows a saving beyond its error.")),
            var remedies => new(
                Title,
                Columns(remedies.Select(remedy => Table(remedy.Action, remedy.ToTable(RowsShown)))),
                Note(
                    "Each saving is a slope at the present system, for that action alone: several together, or many MW, usually save less than their sum. "
                        + "Savings whose 95 % interval includes zero are left out, and rows that differ by less than their errors are tied. sensitivities.csv has every derivative."
                )
            ),
        };
}
