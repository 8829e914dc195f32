namespace Reliability;

/// <summary>Bounds with no sampling error: the unvisited states shed nothing, or shed all load all the time.</summary>
public sealed record ProvenRange(double Low, double High);
