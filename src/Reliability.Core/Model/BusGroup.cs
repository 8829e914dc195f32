using System.Globalization;

namespace Reliability.Core.Model;

/// <summary>Buses that have reliability indices as a whole, besides their own.</summary>
internal sealed record BusGroup(GroupKind Kind, string Name, int[] Buses)
{
    /// <summary>
    /// The areas, then the buses whose load is in tiers, then the tiers. Each kind is sorted by name.
    /// </summary>
    public static BusGroup[] AllOf(Bus[] buses) =>
        [
            .. OfKind(GroupKind.Area, buses, bus => bus.Area),
            .. OfKind(GroupKind.WholeBus, buses, bus => bus.TierOf?.Bus),
            .. OfKind(GroupKind.Tier, buses, bus => bus.TierOf?.Tier.ToString(CultureInfo.InvariantCulture)),
        ];

    /// <summary>A bus for which <paramref name="nameOfGroup"/> gives null is in no group of this kind.</summary>
    private static IEnumerable<BusGroup> OfKind(GroupKind kind, Bus[] buses, Func<Bus, string?> nameOfGroup) =>
        Enumerable
            .Range(0, buses.Length)
            .GroupBy(bus => nameOfGroup(buses[bus]))
            .Where(group => group.Key is not null)
            .Select(group => new BusGroup(kind, group.Key!, [.. group]))
            .OrderBy(group => group.Name, StringComparer.Ordinal);
}
