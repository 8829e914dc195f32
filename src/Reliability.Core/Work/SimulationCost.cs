namespace Reliability.Core.Work;

/// <summary>The counted work of the simulation loops, apart from that of the evaluators.</summary>
internal static class SimulationCost
{
    /// <summary>Stepping through one stretch of constant load in a span that no proof has cleared.</summary>
    public const int OfSlice = 10;

    private const int OfStartingComponent = 3;
    private const int OfDrawnEvent = 8;
    private const int OfWeighedEvent = 10;
    private const int OfFilteredEvent = 26;

    public static long OfYear(int components, int events, bool isWeighed)
    {
        int perEvent = OfDrawnEvent + (isWeighed ? OfWeighedEvent : 0);
        return OfStartingComponent * components + perEvent * events;
    }

    public static long OfFilteredYear(int components, int events) =>
        OfStartingComponent * components + OfFilteredEvent * events;

    public static long OfWindow(int components, int events) => 100 + 6 * components + 60 * events;

    public static long OfWeighingWindow(int ways, long cellsWeighed) => 4 * ways + 20 * cellsWeighed;

    public static int OfListingStores(int stores) => 10 + 4 * stores;

    public static int OfRunningResources(int resources) => 10 * resources;

    public static long OfDrawnState(int components) => 50 + 2 * components;

    public static long OfRecordingLoss(int observers, int sheddingBuses) => 30 * observers + 4 * sheddingBuses;

    /// <summary>What the observers that look at each outage behind a loss spend on that.</summary>
    public static long OfTracingOutages(int components, int down) => (100 + components) * (4 + down);

    public static long OfTryingContingencies(int contingencies) => 20 * contingencies;
}
