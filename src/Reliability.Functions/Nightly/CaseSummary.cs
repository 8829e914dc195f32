using Reliability.Storage;
using Reliability.Studies.Results;

namespace Reliability.Functions.Nightly;

/// <summary>How one case fared in a night's run.</summary>
/// <param name="Case">Its blob in the nightly container.</param>
/// <param name="StudyId">Null if the night's run got no study for it.</param>
/// <param name="State">How its study ended. A case with no study has failed.</param>
/// <param name="Criteria">The verdict on each of its criteria.</param>
/// <param name="Error">Why it failed.</param>
/// <param name="Current">Null unless it completed as a study with adequacy indices.</param>
/// <param name="Previous">The figures of the last earlier run of it that completed.</param>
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

    /// <summary>The change in each index, by its key. Null unless there are two runs to compare.</summary>
    public IReadOnlyDictionary<string, IndexChange>? Changes
    {
        get
        {
            if (Current is null || Previous is null)
                return null;

            return IndexKind.All.ToDictionary(
                kind => kind.Key,
                kind => IndexChange.Between(kind.Of(Previous.Indices), kind.Of(Current.Indices))
            );
        }
    }

    /// <param name="nightlyCase">The case.</param>
    /// <param name="status">Its study's status, if it has a study.</param>
    /// <param name="result">That study's result, if it completed.</param>
    /// <param name="earlier">The case's summary from the run before, if it was in that.</param>
    public static CaseSummary Of(NightlyCase nightlyCase, StudyStatus? status, AnyResult? result, CaseSummary? earlier)
    {
        CaseSummary summary = new(
            Case: nightlyCase.Blob,
            StudyId: status?.Id,
            State: status?.State ?? StudyState.Failed,
            Criteria: [],
            Error: nightlyCase.Error ?? status?.Error,
            Previous: earlier?.Current ?? earlier?.Previous
        );

        if (result is StudyResult adequacy)
            return summary with { Criteria = adequacy.Criteria, Current = AdequacyFigures.Of(status!.Id, adequacy) };
        if (result is OperatingRiskResult operating)
            return summary with { OperatingRisk = OperatingFigures.Of(operating) };
        return summary;
    }

    public bool IsInBreach() => Criteria.Any(verdict => !verdict.Met) || OperatingRisk?.MeetsCgrrLimit == false;
}
