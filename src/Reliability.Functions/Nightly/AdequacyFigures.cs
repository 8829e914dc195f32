namespace Reliability.Functions.Nightly;

/// <summary>The figures of one study, as the next night needs them.</summary>
internal sealed record AdequacyFigures(string StudyId, string InputHash, bool Converged, AdequacyIndices Indices)
{
    public static AdequacyFigures Of(string studyId, StudyResult result) =>
        new(studyId, result.InputHash, result.Converged, result.Indices);
}
