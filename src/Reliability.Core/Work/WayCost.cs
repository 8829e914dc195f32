namespace Reliability.Core.Work;

/// <summary>The counted work of finding and scoring the ways to fail, apart from that of the evaluators.</summary>
internal static class WayCost
{
    /// <summary>Pricing the equipment of so many buses.</summary>
    public static long OfProof(int buses) => 1000 + 150L * buses;

    public static long OfTail(int members, int rungs, int steps) => 50L * members * rungs + 60L * steps;

    public static long OfSeries(int terms, int hours) => (1L + terms) * hours / 3;

    public static long OfMargins(int hours) => 2L * hours;

    public static long OfDaysAtRisk(int days) => 500L * days;

    /// <summary>Setting up one state to probe, and trying the known ways on it.</summary>
    public static long OfProbe(int components, int ways) => 300 + 2L * components + 10L * ways;

    public static long OfOverlap(int draws, int sharedMembers, int membersOfRivals) =>
        2L * draws * sharedMembers + 10L * membersOfRivals;

    public static double OfLikelyOverlap(int components) => 10_000 + 100.0 * components;

    /// <summary>A guess at a whole pocket with all its outages, before any has been scored.</summary>
    public static double OfLikelyPocket(double hoursOfAllKinds) => 10_000 + 20 * hoursOfAllKinds;
}
