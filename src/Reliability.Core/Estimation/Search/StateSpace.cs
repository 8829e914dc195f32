using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>Components that are alike in their effect and their unavailability, so that only the number out matters.</summary>
internal sealed record Pool(int[] Members, double Unavailability)
{
    /// <summary>By the number out.</summary>
    public double[] LogProbabilities { get; } =
    [
        .. Enumerable
            .Range(0, Members.Length + 1)
            .Select(down =>
                LogCombinations(Members.Length, down)
                + down * Math.Log(Unavailability)
                + (Members.Length - down) * Math.Log(1 - Unavailability)
            ),
    ];

    public static double LogCombinations(int members, int down) =>
        Enumerable.Range(0, Math.Min(down, members - down)).Sum(k => Math.Log((members - k) / (k + 1.0)));
}

/// <summary>Every combination of random outages, as the number out in each pool. Maintenance belongs to the hours, not to a state.</summary>
internal sealed class StateSpace
{
    // The swarms evaluate no state that is this much less probable than the likeliest.
    private const double NegligibleRatio = 1e-15;

    private readonly double logNegligible;

    public StateSpace(Grid grid)
    {
        ILookup<int, Component> causesOfLine = grid
            .Components.SelectMany(cause => cause.Lines, (cause, line) => (cause, line))
            .ToLookup(pair => pair.line, pair => pair.cause);
        Pools =
        [
            .. Enumerable
                .Range(0, grid.Components.Length)
                .Where(c => grid.Components[c].Unavailability > 0)
                .GroupBy(c =>
                    (Effect: IsSoleCause(grid.Components[c]) ? grid.Likeness(c) : c, grid.Components[c].Unavailability)
                )
                .Select(alike => new Pool([.. alike], alike.Key.Unavailability)),
        ];
        Keys = new ulong[grid.Components.Length];
        foreach ((int index, Pool pool) in Pools.Index())
            Array.ForEach(pool.Members, member => Keys[member] = RandomStream.Child(0, (ulong)index));
        Size = Pools.Aggregate(1.0, (size, pool) => size * pool.LogProbabilities.Length);
        logNegligible = Pools.Sum(pool => pool.LogProbabilities.Max()) + Math.Log(NegligibleRatio);

        // A derate, a common mode or maintenance tells a unit or line from its twin.
        bool IsSoleCause(Component cause) =>
            cause.IsGeneration
                ? grid.CausesOfUnit[cause.Unit].Length == 1
                : cause.Lines.All(line => causesOfLine[line].Count() == 1);
    }

    public Pool[] Pools { get; }

    /// <summary>A random number for each component, shared within a pool; 0 for one that never fails at random.</summary>
    public ulong[] Keys { get; }

    /// <summary>How many states there are, which may be too many to be finite.</summary>
    public double Size { get; }

    /// <summary>The state with so many out in each pool.</summary>
    public PooledState StateOf(ReadOnlySpan<int> counts)
    {
        List<int> down = [];
        (ulong key, double logProbability) = (0, 0);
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

    public bool IsNegligible(PooledState state) => state.LogProbability < logNegligible;

    /// <summary>How many combinations of single components a state stands for.</summary>
    public double Combinations(PooledState state) =>
        Math.Round(
            Math.Exp(
                Pools.Sum(pool => Pool.LogCombinations(pool.Members.Length, pool.Members.Count(state.Down.Contains)))
            )
        );
}
