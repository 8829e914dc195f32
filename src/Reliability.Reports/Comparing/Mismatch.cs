namespace Reliability.Reports.Comparing;

/// <summary>A setting or a fact about the input that two results do not share; null where one has none.</summary>
internal sealed record Mismatch(string Name, string? A, string? B);
