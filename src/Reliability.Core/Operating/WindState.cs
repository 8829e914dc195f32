namespace Reliability.Core.Operating;

/// <summary>One way in which the wind may have fallen by the end of the lead time.</summary>
/// <param name="Drop">The share of its output that is gone, from 0 to 1. A rise counts as no drop.</param>
/// <param name="Probability">The chance of that.</param>
internal readonly record struct WindState(double Drop, double Probability);
