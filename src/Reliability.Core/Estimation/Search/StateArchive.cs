namespace Reliability.Core.Estimation.Search;

/// <summary>The distinct states that a search has evaluated, and what they prove.</summary>
internal sealed class StateArchive(StateSpace space)
{
    private readonly OrderedDictionary<PooledState, VisitedState> visits = [];

    public int Count => visits.Count;

    public int Rounds { get; private set; }

    /// <summary>The probability of all the visited states.</summary>
    public double Probability { get; private set; }

    /// <summary>Their part of LOLP, which is a lower bound on it.</summary>
    public double Lolp { get; private set; }

    /// <summary>Their part of EPNS, which is likewise a lower bound.</summary>
    public double EpnsMw { get; private set; }

    /// <summary>The hours that had to be solved, over all the visited states.</summary>
    public long Evaluations { get; private set; }

    public bool IsComplete => Count == space.Size;

    /// <summary>The most that the other states can add to LOLP.</summary>
    public double UnvisitedProbability => IsComplete ? 0 : Math.Max(0, 1 - Probability);

    /// <summary>The states that shed load, in the order in which they were found.</summary>
    public IEnumerable<VisitedState> Failures => visits.Values.Where(visit => visit.Risk.Fails);

    public VisitedState? Find(PooledState state) => visits.GetValueOrDefault(state);

    /// <summary>Null unless the last round found this state.</summary>
    public VisitedState? FindNew(PooledState state)
    {
        VisitedState? visit = Find(state);
        return visit?.Round == Rounds ? visit : null;
    }

    public void AddRound(IEnumerable<(PooledState State, StateRisk Risk)> found)
    {
        Rounds++;
        foreach ((PooledState state, StateRisk risk) in found)
        {
            VisitedState visit = new(state, risk, Rounds);
            visits.Add(state, visit);
            Probability += state.Probability;
            Lolp += visit.Lolp;
            EpnsMw += visit.EpnsMw;
            Evaluations += risk.Evaluations;
        }
    }
}
