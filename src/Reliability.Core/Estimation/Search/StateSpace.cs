using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>Every combination of random outages, as the number out in each <see cref="ComponentPool"/>.</summary>
/// <remarks>Maintenance belongs to the hours, and not to a state.</remarks>
internal sealed class StateSpace
{
    // The swarms evaluate no state that is this much less probable than the likeliest.
    private const double NegligibleRatio = 1e-15;

    private readonly double negligibleLogProbability;

    public StateSpace(Grid grid)
    {
        Pools = PoolsOf(grid);
        Keys = new ulong[grid.Components.Length];
        for (int pool = 0; pool < Pools.Length; pool++)
        {
            foreach (int member in Pools[pool].Members)
                Keys[member] = RandomStream.Child(0, (ulong)pool);
        }
        Size = Pools.Aggregate(1.0, (size, pool) => size * (pool.Members.Length + 1));

        double likeliestLogProbability = Pools.Sum(pool => pool.LogProbabilities.Max());
        negligibleLogProbability = likeliestLogProbability + Math.Log(NegligibleRatio);
    }

    public ComponentPool[] Pools { get; }

    /// <summary>
    /// A random number for each component, which the members of a pool share. It is 0 for a component that never fails
    /// at random.
    /// </summary>
    public ulong[] Keys { get; }

    /// <summary>How many states there are. It is infinite if a double cannot hold the number.</summary>
    public double Size { get; }

    /// <summary>The state with so many out in each pool.</summary>
    public PooledState StateOf(ReadOnlySpan<int> counts)
    {
        List<int> down = [];
        ulong key = 0;
        double logProbability = 0;
        for (int pool = 0; pool < Pools.Length; pool++)
        {
            logProbability += Pools[pool].LogProbabilities[counts[pool]];
            foreach (int member in Pools[pool].Members.AsSpan(0, counts[pool]))
            {
                down.Add(member);
                key += Keys[member];
            }
        }
        return new([.. down], key, logProbability);
    }

    public bool IsNegligible(PooledState state) => state.LogProbability < negligibleLogProbability;

    /// <summary>How many combinations of single components a state stands for.</summary>
    public double Combinations(PooledState state)
    {
        double logCombinations = Pools.Sum(pool => pool.LogCombinations(pool.Members.Count(state.Down.Contains)));
        return Math.Round(Math.Exp(logCombinations));
    }

    private static ComponentPool[] PoolsOf(Grid grid)
    {
        IEnumerable<int> linesOfCauses = grid.Components.SelectMany(cause => cause.Lines);
        Dictionary<int, int> causeCountOfLine = linesOfCauses.CountBy(line => line).ToDictionary();
        IEnumerable<int> failingAtRandom = Enumerable
            .Range(0, grid.Components.Length)
            .Where(component => grid.Components[component].Unavailability > 0);
        return
        [
            .. failingAtRandom
                .GroupBy(LikenessOf)
                .Select(alike => new ComponentPool([.. alike], alike.Key.Unavailability)),
        ];

        (object Effect, double Unavailability) LikenessOf(int component)
        {
            // A derate, a common mode or maintenance tells a unit or line from its twin, so it has a pool to itself.
            Component cause = grid.Components[component];
            return (IsSoleCause(cause) ? grid.Likeness(component) : component, cause.Unavailability);
        }

        bool IsSoleCause(Component cause) =>
            cause.IsGeneration
                ? grid.CausesOfUnit[cause.Unit].Length == 1
                : cause.Lines.All(line => causeCountOfLine[line] == 1);
    }
}
