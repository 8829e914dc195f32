namespace Reliability;

/// <summary>How a result stands against a <see cref="Criterion"/>.</summary>
/// <param name="Index">The criterion's index.</param>
/// <param name="Limit">The criterion's limit.</param>
/// <param name="Met">Whether the estimate is at most the limit.</param>
/// <param name="Certain">Whether its whole 95 % interval lies on that side.</param>
public sealed record Verdict(string Index, double Limit, bool Met, bool Certain);
