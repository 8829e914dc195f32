using System.Collections.Concurrent;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The solutions of a network's cases, by their fingerprints. Safe for many threads.</summary>
/// <remarks>Threads that meet a new case at once each solve it, so no result may depend on the counts here.</remarks>
internal sealed class AcSolutionCache(int buses)
{
    // Optima are kept until they have this many buses together, which takes about 70 MB.
    private const int MostKeptBuses = 1_000_000;

    // So many proofs take about 30 MB.
    private const int MostKeptProofs = 200_000;

    private readonly ConcurrentDictionary<UInt128, AcSolution> solutions = [];
    private int optima;
    private int disconnections;
    private int proofs;

    /// <summary>The optimal power flows behind all that was added: one a case, and one a disconnected bus.</summary>
    public int Solves => optima + disconnections;

    public int Proofs => proofs;

    public AcSolution? Find(UInt128 fingerprint) => solutions.GetValueOrDefault(fingerprint);

    /// <summary>Counts a case that a power flow proved adequate, and keeps it if there is room.</summary>
    public void AddProof(UInt128 fingerprint, AcSolution solution)
    {
        if (Interlocked.Increment(ref proofs) <= MostKeptProofs)
            solutions.TryAdd(fingerprint, solution);
    }

    /// <summary>Counts a case that needed the optimal power flow, and keeps it if there is room.</summary>
    public void AddOptimum(UInt128 fingerprint, AcSolution solution)
    {
        Interlocked.Add(ref disconnections, solution.DisconnectedBuses.Length);
        if (Interlocked.Increment(ref optima) <= MostKeptBuses / buses)
            solutions.TryAdd(fingerprint, solution);
    }
}
