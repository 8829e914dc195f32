namespace Reliability.Core.Work;

/// <summary>What a <see cref="WorkMeter"/> counts for each step on a network of zones and links.</summary>
internal static class TransportCost
{
    public const int OfUnitSwitch = 8;

    /// <summary>Sending power along one path.</summary>
    public const int OfPath = 20;

    public static int OfBalance(int packs) => 10 + 2 * packs;

    public static int OfSearchingBus(int arcs) => 3 + 4 * arcs;

    /// <summary>Finding what each bus has to spare in an hour.</summary>
    public static int OfHour(int packs, int impairedSites) => 10 + 2 * packs + 4 * impairedSites;

    public static int OfOffers(int offers) => 10 * offers;

    public static long OfScreenedEvents(int events) => 3L * events;
}
