namespace Reliability.Studies.Capacity;

/// <summary>What a <see cref="RootSearch"/> found.</summary>
/// <param name="Mw">The MW at which the index meets its target.</param>
/// <param name="LowMw">The lower end of the 95 % interval.</param>
/// <param name="HighMw">The upper end of that interval.</param>
/// <param name="ErrorsMw">
/// Each year's part in the error of the answer. The root of the sum of their squares is a standard error, and 1.96 of
/// those make half the interval.
/// </param>
/// <param name="IsFlat">
/// Whether the index stays the same over more MW than the tolerance, or the interval has no end.
/// </param>
internal sealed record CapacityAnswer(double Mw, double LowMw, double HighMw, double[] ErrorsMw, bool IsFlat)
{
    /// <summary>
    /// If the index is flat near its target, the share of the target within which the years cannot tell the two apart.
    /// </summary>
    public double MarginOfTread { get; init; }

    /// <summary>Whether the interval ends within the range of the search, on both sides.</summary>
    public bool HasEnds { get; init; }

    public double HalfWidthMw => (HighMw - LowMw) / 2;

    public CapacityValue ToCapacityValue() => new(Mw, LowMw, HighMw);
}
