namespace Reliability;

/// <summary>The most that a system index may be, such as a LOLE of 2.4 hours a year.</summary>
/// <param name="Index">The index's key in a result, such as loleHoursPerYear.</param>
/// <param name="Limit">In the index's unit.</param>
public sealed record Criterion(string Index, double Limit)
{
    internal static IReadOnlyCollection<string> Indices => AdequacyIndices.ByKey.Keys;

    internal Verdict Judge(AdequacyIndices indices)
    {
        Estimate found = AdequacyIndices.ByKey[Index](indices);
        bool certain = found.UpperBound is double bound
            ? bound <= Limit
            : Math.Abs(found.Value - Limit) >= Estimate.Z95 * found.StandardError;
        return new(Index, Limit, found.Value <= Limit, certain);
    }
}
