namespace Reliability.Core.Estimation.Search;

/// <summary>A state that has been evaluated, and the round of the search that found it.</summary>
internal sealed record VisitedState(PooledState State, StateRisk Risk, int Round)
{
    /// <summary>The state's part of LOLP.</summary>
    public double Lolp => State.Probability * Risk.LossShare;

    /// <summary>The state's part of EPNS.</summary>
    public double EpnsMw => State.Probability * Risk.MeanShedMw;
}
