using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.PlainText;
using Reliability.Storage;
using Reliability.Studies.Results;

namespace Reliability.Functions.Nightly;

/// <summary>One case's outcome. Previous is the last earlier run of it that completed.</summary>
internal sealed record CaseSummary(
    string Case,
    string? StudyId,
    StudyState State,
    IReadOnlyList<Verdict> Criteria,
    string? Error = null,
    AdequacyFigures? Current = null,
    AdequacyFigures? Previous = null
)
{
    public OperatingFigures? OperatingRisk { get; init; }

    /// <summary>By each index's key.</summary>
    public IReadOnlyDictionary<string, IndexChange>? Changes =>
        Current is null || Previous is null
            ? null
            : IndexKind.All.ToDictionary(
                kind => kind.Key,
                kind => Between(kind.Of(Previous.Indices), kind.Of(Current.Indices))
            );

    public static CaseSummary Of(NightlyCase one, StudyStatus? status, StudyResult? result, CaseSummary? earlier) =>
        new(
            one.Blob,
            status?.Id,
            status?.State ?? StudyState.Failed,
            result?.Criteria ?? [],
            one.Error ?? status?.Error,
            result is null ? null : new(status!.Id, result.InputHash, result.Converged, result.Indices),
            earlier?.Current ?? earlier?.Previous
        );

    public IEnumerable<string> Lines()
    {
        if (Current is null && State == StudyState.Completed)
            return
            [
                $"{OperatingRisk?.Answer ?? "This kind of study has no indices to compare."} Results are in results/{StudyId}/.",
            ];
        if (Current is null)
            return (Error ?? "The study was cancelled.").Split('\n');
        return
        [
            .. Criteria.Select(verdict => Narrative.Describe(verdict, Current.Indices)),
            .. new[] { IndexKind.Lole, IndexKind.Eens, IndexKind.Lolf }.Select(kind =>
                $"{kind.Name} {kind.Format(Current.Indices)} {kind.Unit}{Comparison(kind)}"
            ),
            Previous is null ? "There is no earlier run."
            : Previous.InputHash == Current.InputHash ? "The system's data are unchanged."
            : "The system's data have changed.",
            $"{(Current.Converged ? "Converged" : "NOT CONVERGED")}. Results are in results/{StudyId}/.",
        ];
    }

    private static IndexChange Between(Estimate before, Estimate now) =>
        new(
            now.Value - before.Value,
            Math.Abs(now.Value - before.Value)
                > Estimate.Z95 * double.Hypot(now.StandardError, before.StandardError) + 1e-9 * before.Value
        );

    private string Comparison(IndexKind kind) =>
        Changes?[kind.Key] switch
        {
            null => "",
            { Significant: true } change =>
                $", {(change.Difference > 0 ? "UP" : "down")} from {kind.Format(Previous!.Indices)}",
            _ => $", no significant change from {kind.Format(Previous!.Indices)}",
        };
}
