namespace Reliability;

/// <summary>
/// When and why load is lost, and how bad that is. The outage sets, the binding branches, the severity and the
/// well-being are there only if the study asks for <see cref="StudySettings.Diagnose"/>.
/// </summary>
public sealed record Diagnosis
{
    /// <summary>The expected energy not supplied (EENS), in parts per million of the energy that is demanded.</summary>
    public required Estimate NormalisedEensPpm { get; init; }

    /// <summary>
    /// The yearly cost of the energy not supplied: EENS times <see cref="StudySettings.ValueOfLostLoad"/>, in that
    /// setting's currency. It is null if the study gives no such value.
    /// </summary>
    public Estimate? CostPerYear { get; init; }

    /// <summary>
    /// The LOLE and EENS of each month, named 1 for January to 12. They add up to the system's indices. A series with
    /// no dates starts on 1 January.
    /// </summary>
    public required IReadOnlyList<RiskPart> ByMonth { get; init; }

    /// <summary>
    /// The LOLE and EENS of each hour of the day, named 0 to 23 by the time at which it begins. They add up to the
    /// system's indices.
    /// </summary>
    public required IReadOnlyList<RiskPart> ByHour { get; init; }

    /// <summary>
    /// The EENS of each month and hour of the day, in MWh a year. The first index is the month, from 0 for January, and
    /// the second is the hour, from 0 to 23.
    /// </summary>
    public required IReadOnlyList<IReadOnlyList<Estimate>> EensByMonthAndHour { get; init; }

    /// <summary>
    /// The LOLE and EENS of three causes, which add up to the system's indices. They are named generation (a copper
    /// plate would shed as much), transmission (it would shed nothing) and both (it would shed less).
    /// </summary>
    public required IReadOnlyList<RiskPart> ByCause { get; init; }

    /// <summary>
    /// Up to 20 sets of outages that are behind the most EENS, the worst first. Each loss counts for one set. It is
    /// null unless the study asks for <see cref="StudySettings.Diagnose"/>.
    /// </summary>
    public IReadOnlyList<OutageSet>? OutageSets { get; init; }

    /// <summary>
    /// Up to 20 branches, named by id, whose ratings hold back supply during the most EENS, the worst first. One loss
    /// may count for several. It is null unless the study asks for <see cref="StudySettings.Diagnose"/>.
    /// </summary>
    public IReadOnlyList<RiskPart>? BindingBranches { get; init; }

    /// <summary>
    /// How the loss is spread over years and over events. It is null unless the study asks for
    /// <see cref="StudySettings.Diagnose"/>, and also if the run was stopped before it came to this.
    /// </summary>
    public Severity? Severity { get; init; }

    /// <summary>
    /// The shares of the time in which the system is healthy, marginal and at risk. It is null unless the study asks
    /// for <see cref="StudySettings.Diagnose"/>, and also if the run was stopped before it came to this.
    /// </summary>
    public WellBeing? WellBeing { get; init; }
}
