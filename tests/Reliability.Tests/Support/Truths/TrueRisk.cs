namespace Reliability.Tests.Support.Truths;

/// <summary>The true indices of a system, and of each of its load buses by id.</summary>
internal sealed record TrueRisk(TrueIndices System, Dictionary<string, TrueIndices> Buses)
{
    private const double ShareAtRisk = 0.01;

    /// <summary>Enumerates a study's system, as its settings change it and with their network model.</summary>
    /// <param name="study">Its system has no stores, time-limited resources or emission caps.</param>
    /// <param name="tolerance">
    /// The share by which the bounds may differ, for the system and the buses at risk. The upper bound has every state
    /// that was left out lose all load all year, so the lower is far closer than this.
    /// </param>
    public static TrueRisk Of(Study study, double tolerance = 1e-4)
    {
        StudiedSystem studied = new(study);
        return new RiskEnumeration(studied.NetworkOf(studied.System)).Settle(tolerance);
    }

    /// <summary>The buses that have at least 1 % of the system's EENS.</summary>
    public IEnumerable<string> BusesAtRisk() =>
        Buses.Keys.Where(bus => Buses[bus].Eens.Low > 0 && Buses[bus].Eens.Low >= ShareAtRisk * System.Eens.Low);
}
