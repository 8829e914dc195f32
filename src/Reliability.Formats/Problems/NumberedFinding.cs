namespace Reliability.Formats.Problems;

/// <summary>A finding with what puts it in order: its line, and then its number among all that were found.</summary>
internal sealed record NumberedFinding(InputProblem Problem, int? Line, int Number);
