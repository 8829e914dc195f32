namespace Reliability.Core.Estimation.Search;

/// <summary>A state that has been evaluated, and the round of the search that found it.</summary>
internal sealed record Visit(PooledState State, StateRisk Risk, int Round)
{
    public double Lolp => State.Probability * Risk.LossShare;

    public double EpnsMw => State.Probability * Risk.MeanShedMw;
}

/// <summary>The distinct states that a search has evaluated, and what they prove.</summary>
internal sealed class StateArchive(StateSpace space)
{
    private readonly OrderedDictionary<PooledState, Visit> visits = [];

    public int Count => visits.Count;

    public int Rounds { get; private set; }

    /// <summary>The probability of all the visited states.</summary>
    public double Probability { get; private set; }

    /// <summary>Their part of LOLP, which is a lower bound on it.</summary>
    public double Lolp { get; private set; }

    public double EpnsMw { get; private set; }

    public long Evaluations { get; private set; }

    public bool IsComplete => Count == space.Size;

    /// <summary>The most that the other states can add to LOLP.</summary>
    public double UnvisitedProbability => IsComplete ? 0 : Math.Max(0, 1 - Probability);

    /// <summary>In the order in which they were found.</summary>
    public IEnumerable<Visit> Failures => visits.Values.Where(visit => visit.Risk.Fails);

    public Visit? Find(PooledState state) => visits.GetValueOrDefault(state);

    /// <summary>Null unless the last round found this state.</summary>
    public Visit? FindNew(PooledState state) => Find(state) is Visit visit && visit.Round == Rounds ? visit : null;

    public void AddRound(IEnumerable<(PooledState State, StateRisk Risk)> found)
    {
        Rounds++;
        foreach ((PooledState state, StateRisk risk) in found)
        {
            Visit visit = new(state, risk, Rounds);
            visits.Add(state, visit);
            (Probability, Lolp, EpnsMw, Evaluations) = (
                Probability + state.Probability,
                Lolp + visit.Lolp,
                EpnsMw + visit.EpnsMw,
                Evaluations + risk.Evaluations
            );
        }
    }
}
