namespace Reliability;

/// <summary>
/// Two bounds between which a figure is proven to lie. They have no sampling error: the gap is what the outage states
/// that were not evaluated could add.
/// </summary>
/// <param name="Low">The least that the figure can be, in the unit of the property that holds this range.</param>
/// <param name="High">The most that the figure can be, in the unit of the property that holds this range.</param>
public sealed record ProvenRange(double Low, double High);
