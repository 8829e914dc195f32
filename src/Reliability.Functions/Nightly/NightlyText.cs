using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.PlainText;
using Reliability.Storage;
using Reliability.Studies.Results;

namespace Reliability.Functions.Nightly;

/// <summary>A night's summary for a person to read. It is the content of summary.txt.</summary>
internal static class NightlyText
{
    private static readonly IndexKind[] ShownIndices = [IndexKind.Lole, IndexKind.Eens, IndexKind.Lolf];

    public static string Render(NightlySummary night)
    {
        string counts = $"Cases: {night.Cases.Count}. In breach: {night.Breaches}. Not completed: {night.Failures}.";
        List<string> lines = [$"Nightly run {night.Run} (UTC). {counts}"];
        foreach (CaseSummary summary in night.Cases)
        {
            lines.Add("");
            lines.Add(summary.Case);
            lines.AddRange(CaseLines(summary).Select(line => "  " + line));
        }
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> CaseLines(CaseSummary summary)
    {
        if (summary.Current is not null)
            return AdequacyLines(summary, summary.Current);

        if (summary.State == StudyState.Completed)
        {
            string answer = summary.OperatingRisk?.Answer ?? "This kind of study has no indices to compare.";
            return [$"{answer} {WhereResultsAre(summary)}"];
        }

        string reason = summary.Error ?? "The study was cancelled.";
        return reason.Split('\n');
    }

    private static IEnumerable<string> AdequacyLines(CaseSummary summary, AdequacyFigures current)
    {
        foreach (Verdict verdict in summary.Criteria)
            yield return Narrative.Describe(verdict, current.Indices);

        foreach (IndexKind kind in ShownIndices)
            yield return $"{kind.Name} {kind.Format(current.Indices)} {kind.Unit}{CompareIndex(summary, kind)}";

        yield return CompareData(summary.Previous, current);

        string convergence = current.Converged ? "Converged" : "NOT CONVERGED";
        yield return $"{convergence}. {WhereResultsAre(summary)}";
    }

    /// <summary>The end of an index's line. It is empty if there is no earlier run.</summary>
    private static string CompareIndex(CaseSummary summary, IndexKind kind)
    {
        IndexChange? change = summary.Changes?[kind.Key];
        if (change is null)
            return "";

        string before = kind.Format(summary.Previous!.Indices);
        if (!change.Significant)
            return $", no significant change from {before}";

        string direction = change.Difference > 0 ? "UP" : "down";
        return $", {direction} from {before}";
    }

    private static string CompareData(AdequacyFigures? previous, AdequacyFigures current)
    {
        if (previous is null)
            return "There is no earlier run.";
        if (previous.InputHash == current.InputHash)
            return "The system's data are unchanged.";
        return "The system's data have changed.";
    }

    private static string WhereResultsAre(CaseSummary summary) => $"Results are in results/{summary.StudyId}/.";
}
