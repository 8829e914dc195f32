namespace Reliability.Core.Model;

/// <summary>
/// A store that discharges only against shed, and charges only from surplus. Its sizes are at least 0.
/// </summary>
/// <param name="Id">Unique among the stores.</param>
/// <param name="Bus">Where it is.</param>
/// <param name="DischargeMw">The most that it gives.</param>
/// <param name="ChargeMw">The most that it draws.</param>
/// <param name="EnergyMwh">What it can give from full.</param>
internal sealed record Store(string Id, string Bus, double DischargeMw, double ChargeMw, double EnergyMwh)
{
    /// <summary>The round-trip efficiency, above 0 and at most 1. All the loss is taken on charging.</summary>
    public double Efficiency { get; init; } = 1;

    /// <summary>How full it is at the start of each year, from 0 to 1.</summary>
    public double InitialCharge { get; init; } = 1;

    /// <summary>Null if it never fails. It keeps its charge while it is out.</summary>
    public OutageModel? Outage { get; init; }
}
