namespace Reliability;

/// <summary>One drop that the wind may take within the lead time, and the risk if it does.</summary>
/// <param name="DropMw">The MW of wind output that are lost.</param>
/// <param name="Probability">The chance of this drop within the lead time, from 0 to 1.</param>
/// <param name="Cgrr">The committed generators' response risk (CGRR) if this drop is sure to come.</param>
public sealed record WindDrop(double DropMw, double Probability, double Cgrr);
