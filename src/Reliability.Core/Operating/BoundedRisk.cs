namespace Reliability.Core.Operating;

/// <summary>A probability that may have been found from rounded MW.</summary>
/// <param name="Value">The probability.</param>
/// <param name="ErrorBound">The most by which the rounding can have moved it. It is 0 for an exact one.</param>
internal readonly record struct BoundedRisk(double Value, double ErrorBound = 0)
{
    /// <summary>The error bound as a share of the value, or 0 if there is no risk.</summary>
    public double RelativeBound => Value > 0 ? ErrorBound / Value : 0;
}
