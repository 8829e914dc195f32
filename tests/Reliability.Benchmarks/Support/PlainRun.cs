namespace Reliability.Benchmarks.Support;

/// <summary>How fast some plain years ran, and their LOLE, EENS and LOLF.</summary>
internal sealed record PlainRun(double YearsPerSecond, Estimate[] Indices);
