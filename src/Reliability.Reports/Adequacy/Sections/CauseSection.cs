using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>Generation against transmission, and the outages and ratings behind the losses.</summary>
internal static class CauseSection
{
    public static Section? Of(StudyResult result) =>
        result is { Diagnosis: { } diagnosis, Indices.EensMwhPerYear.Value: > 0 }
            ? new(
                "Why load is lost",
                Table(RiskTables.Parts("Cause", diagnosis.ByCause, result)),
                Note(
                    "Generation: a perfect network would shed as much. Transmission: it would shed nothing. Both: it would shed less."
                ),
                diagnosis.OutageSets is null
                    ? NotAsked("--diagnose", "the outages and branch ratings behind the losses")
                    : None,
                Table(
                    "Outages behind the most unserved energy",
                    RiskTables.Parts("Out together", (diagnosis.OutageSets ?? []).Select(OutageSetParts.Of), result),
                    "Each set sheds load, and would shed half as much or less with any one of its members back. A loss counts for one set."
                ),
                Table(
                    "Branches whose ratings hold back supply",
                    RiskTables.Parts(
                        "Branch",
                        (diagnosis.BindingBranches ?? []).Select(branch =>
                            branch with
                            {
                                Name = WithEnds(branch.Name, result),
                            }
                        ),
                        result
                    ),
                    "These are the losses in which a rating binds, not what an upgrade would save. One loss may count for several branches."
                )
            )
            : null;

    public static string Finding(Diagnosis diagnosis, double eens)
    {
        RiskPart main = diagnosis.ByCause.MaxBy(cause => cause.EensMwhPerYear.Value)!;
        string cause = main.Name switch
        {
            "generation" => "too little generation alone",
            "transmission" => "the network alone",
            _ => "too little generation, with the network adding to the shortfall",
        };
        return $"{Prose.Share(main.EensMwhPerYear.Value, eens)} of the unserved energy is due to {cause}.";
    }

    private static string WithEnds(string id, StudyResult result) =>
        result.System?.Connections.FirstOrDefault(branch => branch.Id == id) is { } found
            ? $"{id} ({found.From} to {found.To})"
            : id;
}
