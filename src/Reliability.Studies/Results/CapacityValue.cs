namespace Reliability;

/// <summary>
/// The answer of a search, in MW, with its 95 % interval. The interval need not be even about the answer.
/// </summary>
/// <param name="Value">The MW at which the index that the search holds meets its target.</param>
/// <param name="Low">The lower end of the answer's 95 % interval, in MW.</param>
/// <param name="High">The upper end of the answer's 95 % interval, in MW.</param>
public sealed record CapacityValue(double Value, double Low, double High);
