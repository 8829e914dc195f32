using Reliability.Core.Model;

namespace Reliability.Core.Ways;

/// <summary>What one more MW at a bus does to the shed that a way to fail proves.</summary>
/// <param name="Bus">The bus.</param>
/// <param name="OfSupply">What a MW of supply saves. It is at least 0, since supply need not be used.</param>
/// <param name="OfLoad">What a MW of load adds. It is at most 1, since load can itself be shed.</param>
internal readonly record struct BusPrice(int Bus, double OfSupply, double OfLoad)
{
    /// <summary>The prices of a copper plate.</summary>
    public static BusPrice[] AllAtOne(Grid grid) =>
        [.. grid.Buses.Select((_, bus) => new BusPrice(bus, OfSupply: 1, OfLoad: 1))];
}
