namespace Reliability.Functions.Nightly;

/// <summary>The difference in an index from the previous run. It is significant if it exceeds 1.96 of their combined standard errors.</summary>
internal sealed record IndexChange(double Difference, bool Significant);
