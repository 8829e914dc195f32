namespace Reliability.Formats.Results;

/// <summary>As much of result.json as says how to read the rest.</summary>
internal sealed record ResultHeader(int FormatVersion, StudyKind Kind = StudyKind.Adequacy);
