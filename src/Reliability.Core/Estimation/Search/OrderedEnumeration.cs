namespace Reliability.Core.Estimation.Search;

/// <summary>Proposes every state once, from the most probable down.</summary>
/// <remarks>
/// Each pool's numbers out are ranked by probability, as the rungs of a ladder. The ladders are ordered by the cost of
/// leaving their top rung, and a state is the list of those that have left it. Its successors move its last ladder one
/// rung down, add the next ladder, or swap the last for the next. None is more probable than the state itself and each
/// has one predecessor, so a priority queue gives them all in order.
/// </remarks>
internal sealed class OrderedEnumeration : IExplorer
{
    private const int LeastStatesPerRound = 256;

    // Later rounds propose one state for every so many in the archive.
    private const int ArchivedPerProposed = 4;

    private readonly StateSpace space;
    private readonly Ladder[] ladders;

    // The states that wait their turn, each as its last descent, by cost. Null is the likeliest state, which has none.
    private readonly PriorityQueue<Descent?, double> frontier = new();

    public OrderedEnumeration(StateSpace space)
    {
        this.space = space;
        ladders = [.. space.Pools.Select(LadderOf).OrderBy(ladder => ladder.Costs[1])];
        frontier.Enqueue(null, 0);
    }

    public IReadOnlyList<PooledState> Propose(StateArchive archive)
    {
        int wanted = Math.Max(LeastStatesPerRound, archive.Count / ArchivedPerProposed);
        List<PooledState> states = [];
        int[] counts = new int[ladders.Length];
        while (states.Count < wanted && frontier.Count > 0)
        {
            Descent? last = frontier.Dequeue();
            WriteCounts(last, counts);
            states.Add(space.StateOf(counts));
            EnqueueSuccessors(last);
        }
        return states;
    }

    private static Ladder LadderOf(ComponentPool pool, int index)
    {
        double[] logProbabilities = pool.LogProbabilities;
        IEnumerable<int> everyCount = Enumerable.Range(0, logProbabilities.Length);
        int[] counts = [.. everyCount.OrderByDescending(count => logProbabilities[count])];
        double[] costs = [.. counts.Select(count => logProbabilities[counts[0]] - logProbabilities[count])];
        return new(index, counts, costs);
    }

    /// <summary>Writes the number out in each pool, in the state that ends with a descent.</summary>
    private void WriteCounts(Descent? last, int[] counts)
    {
        foreach (Ladder ladder in ladders)
            counts[ladder.Pool] = ladder.Counts[0];
        for (Descent? descent = last; descent is not null; descent = descent.Earlier)
        {
            Ladder ladder = ladders[descent.Ladder];
            counts[ladder.Pool] = ladder.Counts[descent.Rung];
        }
    }

    private void EnqueueSuccessors(Descent? last)
    {
        if (last is null)
        {
            Enqueue(earlier: null, ladder: 0, rung: 1);
            return;
        }
        int nextLadder = last.Ladder + 1;
        Enqueue(last, nextLadder, rung: 1);
        Enqueue(last.Earlier, last.Ladder, last.Rung + 1);
        if (last.Rung == 1)
            Enqueue(last.Earlier, nextLadder, rung: 1);
    }

    /// <summary>Queues the state that adds one descent to some earlier ones, if that ladder and rung exist.</summary>
    private void Enqueue(Descent? earlier, int ladder, int rung)
    {
        if (ladder == ladders.Length || rung == ladders[ladder].Counts.Length)
            return;
        double cost = (earlier?.TotalCost ?? 0) + ladders[ladder].Costs[rung];
        frontier.Enqueue(new(earlier, ladder, rung, cost), cost);
    }

    /// <summary>One pool's numbers out, from the most probable down.</summary>
    /// <param name="Pool">The pool's place in the state space.</param>
    /// <param name="Counts">The number out on each rung.</param>
    /// <param name="Costs">By how much each rung lowers the logarithm of the probability, against the top one.</param>
    private sealed record Ladder(int Pool, int[] Counts, double[] Costs);

    /// <summary>A ladder that has left its top rung. It links to the earlier ones of the same state.</summary>
    private sealed record Descent(Descent? Earlier, int Ladder, int Rung, double TotalCost);
}
