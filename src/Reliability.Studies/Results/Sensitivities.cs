namespace Reliability;

/// <summary>The derivatives of the system's indices by one component's data. Rates are per 8760 hours.</summary>
/// <remarks>Those by unavailability and by failure rate keep the repair rate; those by repair rate keep the failure rate. They are null if it never fails.</remarks>
public sealed record Sensitivity
{
    public required string Component { get; init; }

    /// <summary>unit, derate, branch, link or common mode.</summary>
    public required string Kind { get; init; }

    public required double Unavailability { get; init; }

    public Estimate? LolpPerUnavailability { get; init; }

    public Estimate? EpnsMwPerUnavailability { get; init; }

    public Estimate? LolfPerUnavailability { get; init; }

    public Estimate? LolpPerFailureRate { get; init; }

    public Estimate? EpnsMwPerFailureRate { get; init; }

    public Estimate? LolfPerFailureRate { get; init; }

    public Estimate? LolpPerRepairRate { get; init; }

    public Estimate? EpnsMwPerRepairRate { get; init; }

    public Estimate? LolfPerRepairRate { get; init; }

    /// <summary>For a unit under no emission cap.</summary>
    public Estimate? EpnsMwPerCapacityMw { get; init; }

    /// <summary>For a branch, with its reactance kept.</summary>
    public Estimate? EpnsMwPerRatingMw { get; init; }
}

/// <summary>The derivative of EPNS by a bus's peak load.</summary>
public sealed record LoadSensitivity(string Bus, Estimate EpnsMwPerLoadMw);

/// <summary>The derivative of EPNS by an hourly emission cap, in the cap's own unit.</summary>
public sealed record CapSensitivity(string Plant, string Pollutant, double CapPerHour, Estimate EpnsMwPerCap);
