namespace Reliability;

/// <summary>How the system's indices stand against one <see cref="Criterion"/> of the study.</summary>
/// <param name="Index">The key of the index that the criterion limits, such as loleHoursPerYear.</param>
/// <param name="Limit">The highest value of the index that meets the criterion, in the index's own unit.</param>
/// <param name="Met">
/// Whether the estimate of the index is at most the limit. No limit on LOLF or LOLD is met if some loss never ends.
/// </param>
/// <param name="Certain">
/// Whether the index's whole 95 % interval lies on the same side of the limit as its estimate. If it does not, more
/// years could reverse the verdict.
/// </param>
public sealed record Verdict(string Index, double Limit, bool Met, bool Certain);
