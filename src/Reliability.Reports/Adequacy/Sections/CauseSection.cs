using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>Generation against transmission, and the outages and ratings behind the losses.</summary>
internal static class CauseSection
{
    private const string CausesNote =
        "Generation: a perfect network would shed as much. Transmission: it would shed nothing. "
        + "Both: it would shed less.";

    private const string OutageSetsNote =
        "Each set sheds load, and would shed half as much or less with any one of its members back. "
        + "A loss counts for one set.";

    private const string BranchesNote =
        "These are the losses in which a rating binds, not what an upgrade would save. "
        + "One loss may count for several branches.";

    public static Section? Of(StudyResult result)
    {
        bool losesEnergy = result.Indices.EensMwhPerYear.Value > 0;
        if (!losesEnergy || result.Diagnosis is not { } diagnosis)
            return null;

        return new(
            "Why load is lost",
            HtmlTable.Whole(RiskParts.Causes(diagnosis, result)),
            Note(CausesNote),
            OutageSets(diagnosis, result),
            BindingBranches(diagnosis, result)
        );
    }

    /// <summary>For the opening: the cause of most of the unserved energy.</summary>
    public static string Finding(Diagnosis diagnosis, double systemEens)
    {
        RiskPart main = diagnosis.ByCause.MaxBy(cause => cause.EensMwhPerYear.Value)!;
        string cause = main.Name switch
        {
            "generation" => "too little generation alone",
            "transmission" => "the network alone",
            _ => "too little generation, with the network adding to the shortfall",
        };
        return $"{Prose.Share(main.EensMwhPerYear.Value, systemEens)} of the unserved energy is due to {cause}.";
    }

    private static Html OutageSets(Diagnosis diagnosis, StudyResult result)
    {
        if (diagnosis.OutageSets is not { } sets)
            return NotAsked("--diagnose", "the outages and branch ratings behind the losses");

        TextTable table = RiskParts.OutageSets(sets, result);
        return HtmlTable.Titled("Outages behind the most unserved energy", table, OutageSetsNote);
    }

    private static Html BindingBranches(Diagnosis diagnosis, StudyResult result)
    {
        if (diagnosis.BindingBranches is not { } branches)
            return None;

        TextTable table = RiskParts.Table("Branch", branches.Select(branch => WithEnds(branch, result)), result);
        return HtmlTable.Titled("Branches whose ratings hold back supply", table, BranchesNote);
    }

    /// <summary>Adds a branch's buses to its name, if the result knows them.</summary>
    private static RiskPart WithEnds(RiskPart branch, StudyResult result)
    {
        Connection? ends = result.System?.Connections.FirstOrDefault(connection => connection.Id == branch.Name);
        return ends is null ? branch : branch with { Name = $"{branch.Name} ({ends.From} to {ends.To})" };
    }
}
