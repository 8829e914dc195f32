using System.Collections.Concurrent;
using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>
/// A grid under a network model and a seed, with the evaluators and the random streams that all its jobs share. Safe
/// for many threads.
/// </summary>
internal sealed class SimulatedSystem(INetworkModel network, long seed)
{
    // Evaluators are kept, since a large grid's takes longer to make than a year takes to simulate.
    private readonly ConcurrentStack<StateEvaluator> idleEvaluators = [];
    private readonly ulong seedKey = RandomStream.Child(0, (ulong)seed);
    private readonly YearKindDraw yearKinds = YearKindDraw.AsTheyOccur(network.Grid);

    public INetworkModel Network => network;

    public Grid Grid { get; } = network.Grid;

    /// <summary>The same grid and random streams under another model.</summary>
    public SimulatedSystem Under(INetworkModel other) => new(other, seed);

    /// <summary>The parent key of all the streams that serve one purpose.</summary>
    public ulong Key(string purpose) => RandomStream.Child(seedKey, purpose);

    /// <summary>A kind of year, drawn with its true probability.</summary>
    public YearKind DrawYearKind(ulong key) => Grid.YearKinds[yearKinds.Draw(year: 0, key).Kind];

    /// <summary>Lends an evaluator for a piece of work.</summary>
    public T WithEvaluator<T>(Func<StateEvaluator, T> work)
    {
        StateEvaluator evaluator = BorrowEvaluator();
        T result = work(evaluator);
        GiveBack(evaluator);
        return result;
    }

    public void WithEvaluator(Action<StateEvaluator> work)
    {
        StateEvaluator evaluator = BorrowEvaluator();
        work(evaluator);
        GiveBack(evaluator);
    }

    public StateEvaluator BorrowEvaluator() =>
        idleEvaluators.TryPop(out StateEvaluator? idle) ? idle : network.NewEvaluator();

    public void GiveBack(StateEvaluator evaluator)
    {
        // It may have been stopped in the middle of a solve.
        if (Interruption.IsRequested)
            return;
        evaluator.DropPrices();
        idleEvaluators.Push(evaluator);
    }
}
