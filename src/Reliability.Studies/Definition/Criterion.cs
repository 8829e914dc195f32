namespace Reliability;

/// <summary>The most that one of the system's indices may be, such as a LOLE of 2.4 hours a year.</summary>
/// <param name="Index">
/// The key of the index that is limited: lolp, loleHoursPerYear, eensMwhPerYear, epnsMw, lolfPerYear or loldHours.
/// </param>
/// <param name="Limit">The highest value of the index that meets the criterion, in the index's own unit.</param>
public sealed record Criterion(string Index, double Limit)
{
    /// <summary>The keys of the indices that a criterion may limit.</summary>
    internal static IReadOnlyCollection<string> Indices => AdequacyIndices.ByKey.Keys;

    internal Verdict Judge(AdequacyIndices indices)
    {
        Estimate found = AdequacyIndices.ByKey[Index](indices);
        return new(Index, Limit, Met: found.Value <= Limit, Certain: IsClearOfLimit(found));
    }

    /// <summary>Whether the whole 95 % interval lies on the same side of the limit as the estimate.</summary>
    private bool IsClearOfLimit(Estimate found)
    {
        // With no loss seen, the interval runs from 0 to the upper bound.
        if (found.UpperBound is double upperBound)
            return upperBound <= Limit;
        return Math.Abs(found.Value - Limit) >= Estimate.Z95 * found.StandardError;
    }
}
