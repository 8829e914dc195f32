namespace Reliability;

/// <summary>One point of a distribution's exceedance curve: a value, and the chance of reaching it.</summary>
/// <param name="Value">A value of the quantity, in the unit of its distribution.</param>
/// <param name="Probability">
/// The share of the years or events, from 0 to 1, in which the quantity is at least this value.
/// </param>
public sealed record ExceedancePoint(double Value, double Probability);
