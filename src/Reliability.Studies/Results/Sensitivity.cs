namespace Reliability;

/// <summary>
/// The derivatives of the system's indices by the data of one component. Those by its outage data are null if it never
/// fails.
/// </summary>
public sealed record Sensitivity
{
    /// <summary>
    /// The id of the component whose data are varied. A farm's units after the first are numbered, and so are a unit's
    /// derated states, as in "G1 derate 1".
    /// </summary>
    public required string Component { get; init; }

    /// <summary>What the component is: "unit", "derate", "branch", "link" or "common mode".</summary>
    public required string Kind { get; init; }

    /// <summary>
    /// The share of the time in which the component is out, from 0 to 1. The derivatives are taken at this value.
    /// </summary>
    public required double Unavailability { get; init; }

    /// <summary>
    /// The derivative of the system's LOLP by the component's unavailability, at a fixed repair rate. It is null if the
    /// component never fails.
    /// </summary>
    public Estimate? LolpPerUnavailability { get; init; }

    /// <summary>
    /// The derivative of the system's EPNS, in MW, by the component's unavailability, at a fixed repair rate. It is
    /// null if the component never fails.
    /// </summary>
    public Estimate? EpnsMwPerUnavailability { get; init; }

    /// <summary>
    /// The derivative of the system's LOLF, in events a year, by the component's unavailability, at a fixed repair
    /// rate. It is null if the component never fails.
    /// </summary>
    public Estimate? LolfPerUnavailability { get; init; }

    /// <summary>
    /// The derivative of the system's LOLP by the component's failures per 8,760 hours, at a fixed repair rate. It is
    /// null if the component never fails.
    /// </summary>
    public Estimate? LolpPerFailureRate { get; init; }

    /// <summary>
    /// The derivative of the system's EPNS, in MW, by the component's failures per 8,760 hours, at a fixed repair rate.
    /// It is null if the component never fails.
    /// </summary>
    public Estimate? EpnsMwPerFailureRate { get; init; }

    /// <summary>
    /// The derivative of the system's LOLF, in events a year, by the component's failures per 8,760 hours, at a fixed
    /// repair rate. It is null if the component never fails.
    /// </summary>
    public Estimate? LolfPerFailureRate { get; init; }

    /// <summary>
    /// The derivative of the system's LOLP by the component's repairs per 8,760 hours, at a fixed failure rate. It is
    /// null if the component never fails.
    /// </summary>
    public Estimate? LolpPerRepairRate { get; init; }

    /// <summary>
    /// The derivative of the system's EPNS, in MW, by the component's repairs per 8,760 hours, at a fixed failure rate.
    /// It is null if the component never fails.
    /// </summary>
    public Estimate? EpnsMwPerRepairRate { get; init; }

    /// <summary>
    /// The derivative of the system's LOLF, in events a year, by the component's repairs per 8,760 hours, at a fixed
    /// failure rate. It is null if the component never fails.
    /// </summary>
    public Estimate? LolfPerRepairRate { get; init; }

    /// <summary>
    /// The MW by which the system's EPNS changes for each MW more of the unit's capacity. It is null unless the
    /// component is a unit under no emission cap.
    /// </summary>
    public Estimate? EpnsMwPerCapacityMw { get; init; }

    /// <summary>
    /// The MW by which the system's EPNS changes for each MW more of the branch's rating, at a fixed reactance. It is
    /// null unless the component is a branch.
    /// </summary>
    public Estimate? EpnsMwPerRatingMw { get; init; }
}
