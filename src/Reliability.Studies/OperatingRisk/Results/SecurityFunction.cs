namespace Reliability;

/// <summary>
/// The chance that outages of committed units and of the network, within the lead time, leave a load that no dispatch
/// can serve. Ramp rates and minimum outputs play no part.
/// </summary>
public sealed record SecurityFunction
{
    /// <summary>
    /// Bounds on the chance that the load cannot be served. Of the sets of outages that were not tested, the lower
    /// bound counts only those that lack capacity, and the upper bound counts all.
    /// </summary>
    public required ProvenRange Risk { get; init; }

    /// <summary>
    /// The part of the lower bound on the risk in which enough capacity is left, so that the network is the cause.
    /// </summary>
    public required double ByNetwork { get; init; }

    /// <summary>The most outages at once that were tested. Every set of up to this many was.</summary>
    public required int Order { get; init; }

    /// <summary>How many sets of outages were tested in all.</summary>
    public required int States { get; init; }

    /// <summary>Up to 10 sets of outages that add the most to <see cref="ByNetwork"/>, the likeliest first.</summary>
    public required IReadOnlyList<InsecureState> Worst { get; init; }
}
