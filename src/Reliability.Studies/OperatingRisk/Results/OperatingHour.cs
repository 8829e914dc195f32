namespace Reliability;

/// <summary>The commitment and dispatch for one load, and their risks over the lead time.</summary>
public sealed record OperatingHour
{
    /// <summary>
    /// The number that this hour has in the study's forecast. It is null if the study is of a single load.
    /// </summary>
    public int? Hour { get; init; }

    /// <summary>The load of the whole system in this hour, in MW, before any wind is taken off it.</summary>
    public required double LoadMw { get; init; }

    /// <summary>
    /// The committed generators' response risk (CGRR): the chance that the surviving units cannot replace, within the
    /// response time, the output that is lost in the lead time.
    /// </summary>
    public required double Cgrr { get; init; }

    /// <summary>The part of the CGRR in which at most one unit trips, as a probability.</summary>
    public required double CgrrOfSingleTrips { get; init; }

    /// <summary>
    /// The unit commitment risk: the chance that the capacity left after the lead time does not exceed the load.
    /// </summary>
    public required double UnitCommitmentRisk { get; init; }

    /// <summary>
    /// The most by which rounding can have moved the CGRR or the unit commitment risk, as a share of that risk. It is
    /// null if both are exact, as they are for all but large fleets.
    /// </summary>
    public double? RoundingBound { get; init; }

    /// <summary>
    /// The regulating margin: the MW that the committed units can add together within the response time.
    /// </summary>
    public required double RegulatingMarginMw { get; init; }

    /// <summary>How many units are committed in this hour. The units that follow a series do not count.</summary>
    public required int CommittedUnits { get; init; }

    /// <summary>The total capacity of the committed units, in MW.</summary>
    public required double CommittedMw { get; init; }

    /// <summary>
    /// Whether the committed units meet the rule of commitment. It is false if even all the units do not, and null if
    /// the study fixes their number or gives the dispatch.
    /// </summary>
    public bool? MeetsCommitment { get; init; }

    /// <summary>
    /// Whether the CGRR is within its limit. It is null unless the study gives a limit, or the dispatch is
    /// risk-limited.
    /// </summary>
    public bool? MeetsCgrrLimit { get; init; }

    /// <summary>
    /// What the committed units cost to run for an hour, in the currency of their cost data. The wind is not counted.
    /// It is null for a given dispatch in which a unit has no cost.
    /// </summary>
    public double? CostPerHour { get; init; }

    /// <summary>
    /// How much more an hour of the risk-limited dispatch costs than the economic one that it began with. It is null
    /// for any other dispatch.
    /// </summary>
    public double? ExtraCostPerHour { get; init; }

    /// <summary>
    /// The chance that trips within the response time leave no more response than <see cref="StudySettings.PickUp"/>.
    /// It is null if the study gives no pick-up.
    /// </summary>
    public double? ResponseRisk { get; init; }

    /// <summary>
    /// The output, the response and the chance of a trip of each committed unit, in order of priority.
    /// </summary>
    public required IReadOnlyList<CommittedUnit> Units { get; init; }

    /// <summary>
    /// The response risk at up to 12 round pick-ups below the regulating margin, from the largest down.
    /// </summary>
    public required IReadOnlyList<PickUpRisk> ResponseRisks { get; init; }

    /// <summary>
    /// The schedules that a risk-limited dispatch tried, in order, from the economic one. It is null for any other
    /// dispatch.
    /// </summary>
    public IReadOnlyList<ScheduleSummary>? Steps { get; init; }

    /// <summary>
    /// How the wind may drop within the lead time, and what that does to the CGRR. It is null if this hour has no wind.
    /// </summary>
    public WindRisk? Wind { get; init; }

    /// <summary>
    /// The chance that outages of units and of the network leave a load that no dispatch can serve. It is null unless
    /// the study asks for <see cref="StudySettings.Security"/>, and also if it was stopped before it came to this.
    /// </summary>
    public SecurityFunction? Security { get; init; }

    /// <summary>
    /// The CGRR as a simulation finds it, beside the exact one. It is null unless the study asks to
    /// <see cref="StudySettings.Simulate"/>, and also if it was stopped before it came to this.
    /// </summary>
    public SimulatedCgrr? Simulation { get; init; }
}
