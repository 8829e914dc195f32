namespace Reliability.Studies.Capacity;

/// <summary>What a <see cref="RootSearch"/> found.</summary>
/// <param name="Value">The root, with its interval.</param>
/// <param name="Errors">Each year's part in the root's error, of which 1.96 make half the interval.</param>
/// <param name="IsFlat">Whether the index is the same over more than the tolerance, or the interval has no end.</param>
internal sealed record Root(CapacityValue Value, double[] Errors, bool IsFlat)
{
    public double HalfWidthMw => (Value.High - Value.Low) / 2;
}
