namespace Reliability.Core.Estimation.Search;

/// <summary>Every state once, from the most probable down.</summary>
/// <remarks>
/// Each pool's counts are ranked by probability, and the pools by the cost of leaving their first rank. A state is the list of
/// pools that have left it. Its successors move its last pool one rank on, add the next pool, or swap the last for the next.
/// None is more probable than the state itself and each has one predecessor, so a priority queue gives them all in order.
/// </remarks>
internal sealed class OrderedEnumeration : IExplorer
{
    private const int LeastRound = 256;

    private readonly StateSpace space;
    private readonly Ladder[] ladders;
    private readonly PriorityQueue<Step?, double> frontier = new([(null, 0)]);

    public OrderedEnumeration(StateSpace space)
    {
        this.space = space;
        ladders =
        [
            .. space
                .Pools.Select(
                    (pool, index) =>
                    {
                        int[] counts =
                        [
                            .. Enumerable
                                .Range(0, pool.LogProbabilities.Length)
                                .OrderByDescending(count => pool.LogProbabilities[count]),
                        ];
                        return new Ladder(
                            index,
                            counts,
                            [.. counts.Select(count => pool.LogProbabilities[counts[0]] - pool.LogProbabilities[count])]
                        );
                    }
                )
                .OrderBy(ladder => ladder.Costs[1]),
        ];
    }

    public IReadOnlyList<PooledState> Propose(StateArchive archive)
    {
        List<PooledState> states = [];
        int[] counts = new int[ladders.Length];
        while (states.Count < Math.Max(LeastRound, archive.Count / 4) && frontier.TryDequeue(out Step? last, out _))
        {
            foreach (Ladder ladder in ladders)
                counts[ladder.Pool] = ladder.Counts[0];
            for (Step? step = last; step is not null; step = step.Earlier)
                counts[ladders[step.Ladder].Pool] = ladders[step.Ladder].Counts[step.Rank];
            states.Add(space.StateOf(counts));

            Offer(last, (last?.Ladder ?? -1) + 1, 1);
            if (last is not null)
                Offer(last.Earlier, last.Ladder, last.Rank + 1);
            if (last is { Rank: 1 })
                Offer(last.Earlier, last.Ladder + 1, 1);
        }
        return states;
    }

    private void Offer(Step? earlier, int ladder, int rank)
    {
        if (ladder == ladders.Length || rank == ladders[ladder].Counts.Length)
            return;
        double cost = (earlier?.Cost ?? 0) + ladders[ladder].Costs[rank];
        frontier.Enqueue(new(earlier, ladder, rank, cost), cost);
    }

    /// <summary>A pool's counts by rank, and by how much each lowers the logarithm of the probability.</summary>
    private sealed record Ladder(int Pool, int[] Counts, double[] Costs);

    private sealed record Step(Step? Earlier, int Ladder, int Rank, double Cost);
}
