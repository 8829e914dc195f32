namespace Reliability.Functions.Nightly;

/// <summary>The figures of one study, as the next night needs them.</summary>
internal sealed record AdequacyFigures(string StudyId, string InputHash, bool Converged, AdequacyIndices Indices);
