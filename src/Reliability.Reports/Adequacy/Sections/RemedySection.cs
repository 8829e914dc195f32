using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The sensitivities as actions, ranked by the energy that they save.</summary>
internal static class RemedySection
{
    private const string Title = "What to fix first";
    private const int RowsShown = 8;

    private const string SavingsNote =
        "Each saving is a slope at the present system, for that action alone: "
        + "several together, or many MW, usually save less than their sum. "
        + "Savings whose 95 % interval includes zero are left out, "
        + "and rows that differ by less than their errors are tied. sensitivities.csv has every derivative.";

    public static Section Of(StudyResult result)
    {
        if (result.Sensitivities is null)
            return new(Title, NotAsked("--sensitivities", "which repair, upgrade or load relief saves most"));

        IReadOnlyList<Remedy> remedies = Remedy.Of(result);
        if (remedies.Count == 0)
            return new(Title, Paragraph("No action shows a saving beyond its error."));

        return new(Title, Columns(remedies.Select(Table)), Note(SavingsNote));
    }

    /// <summary>For the opening: the best place for the first kind of action that saves anything; or null.</summary>
    public static string? Finding(StudyResult result)
    {
        if (Remedy.Of(result) is not [Remedy remedy, ..])
            return null;

        (string name, Estimate saved) = remedy.Savings[0];
        string action = char.ToLowerInvariant(remedy.Action[0]) + remedy.Action[1..];
        string subject = remedy.Subject.ToLowerInvariant();
        return $"{action} for {subject} {name}, to save about {Prose.Number(saved.Value)} MWh a year.";
    }

    private static Html Table(Remedy remedy) => HtmlTable.Titled(remedy.Action, remedy.ToTable(RowsShown));
}
