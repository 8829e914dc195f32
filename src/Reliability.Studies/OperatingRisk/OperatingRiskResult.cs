using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// What a study of operating risk found, for one load or for each hour of a forecast. The leading figures are those of
/// the hour with the highest committed generators' response risk (CGRR).
/// </summary>
public sealed record OperatingRiskResult : AnyResult
{
    /// <summary>
    /// The highest committed generators' response risk (CGRR) of any hour: the chance that the surviving units cannot
    /// replace, within the response time, the output that is lost in the lead time.
    /// </summary>
    public double Cgrr => Riskiest.Cgrr;

    /// <summary>
    /// The chance that the capacity left after the lead time does not exceed the load, in the hour with the highest
    /// CGRR.
    /// </summary>
    public double UnitCommitmentRisk => Riskiest.UnitCommitmentRisk;

    /// <summary>
    /// The MW that the committed units can add within the response time, in the hour with the highest CGRR.
    /// </summary>
    public double RegulatingMarginMw => Riskiest.RegulatingMarginMw;

    /// <summary>How many units are committed in the hour with the highest CGRR.</summary>
    public int CommittedUnits => Riskiest.CommittedUnits;

    /// <summary>
    /// The limit on the CGRR that the study used, as a probability: its own, or else that of past practice. It is null
    /// if none was given or needed.
    /// </summary>
    public double? CgrrLimit { get; init; }

    /// <summary>
    /// The CGRR that the N-1 rule and economic dispatch give this system. It is null unless the study asked for it, or
    /// took its CGRR limit from it.
    /// </summary>
    public PastPractice? PastPractice { get; init; }

    /// <summary>What cut the study short: the user or the time limit. It is null if nothing did.</summary>
    public StopCause? StoppedBy { get; init; }

    /// <summary>
    /// The schedule and the risks for each load that was studied, in order of hour. There is at least one.
    /// </summary>
    public required IReadOnlyList<OperatingHour> Hours { get; init; }

    /// <summary>The entry of <see cref="Hours"/> with the highest CGRR, from which the leading figures come.</summary>
    [JsonIgnore]
    public OperatingHour Riskiest => Hours.MaxBy(hour => hour.Cgrr)!;
}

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

/// <summary>One committed unit, as a schedule dispatches it.</summary>
/// <param name="Id">The unit's id. A farm's units after the first are numbered, as in "Gas #2".</param>
/// <param name="CapacityMw">The most that the unit can give, in MW.</param>
/// <param name="OutputMw">What the schedule has the unit give, in MW.</param>
/// <param name="ResponseMw">
/// The MW that the unit can add within the response time: the lesser of its headroom and what it can ramp.
/// </param>
/// <param name="TripProbability">
/// The chance that the unit trips within the lead time, which is its outage replacement rate.
/// </param>
/// <param name="Covered">
/// Whether the other units' response can replace this unit's output, if it alone trips and the wind holds steady.
/// </param>
public sealed record CommittedUnit(
    string Id,
    double CapacityMw,
    double OutputMw,
    double ResponseMw,
    double TripProbability,
    bool Covered
);

/// <summary>The response risk at one required response, or pick-up.</summary>
/// <param name="PickUpMw">The MW that the units are required to add within the response time.</param>
/// <param name="Risk">The chance that trips within the response time leave no more response than the pick-up.</param>
public sealed record PickUpRisk(double PickUpMw, double Risk);

/// <summary>The main figures of one schedule, under the name of the step or the policy that made it.</summary>
/// <param name="Name">
/// What made the schedule. A step of a risk-limited dispatch is "economic" or "re-dispatch", and a policy for wind is
/// "gross-load", "net-load" or "risk-limited".
/// </param>
/// <param name="CommittedUnits">How many units the schedule commits.</param>
/// <param name="RegulatingMarginMw">The MW that the schedule's units can add together within the response time.</param>
/// <param name="Cgrr">
/// The schedule's committed generators' response risk (CGRR): the chance that lost output cannot be replaced within the
/// response time.
/// </param>
/// <param name="CostPerHour">
/// What the schedule's units cost to run for an hour, in the currency of their cost data.
/// </param>
public sealed record ScheduleSummary(
    string Name,
    int CommittedUnits,
    double RegulatingMarginMw,
    double Cgrr,
    double CostPerHour
);

/// <summary>
/// The committed generators' response risk (CGRR) that the system has lived with: that of commitment by the N-1 rule
/// and economic dispatch, with no wind.
/// </summary>
/// <param name="AverageLoadMw">
/// The load, in MW, at which the CGRR is read: <see cref="StudySettings.AverageLoad"/>, or else the mean of the load
/// series.
/// </param>
/// <param name="Cgrr">
/// The CGRR at the average load, interpolated between the two nearest points. It serves as the limit where the study
/// needs one and gives none.
/// </param>
/// <param name="Points">
/// The points of the curve, from the least load up. They span the whole load series if the study asks for
/// <see cref="StudySettings.PastPractice"/>, and are otherwise only those next to the average load.
/// </param>
public sealed record PastPractice(double AverageLoadMw, double Cgrr, IReadOnlyList<PracticePoint> Points);

/// <summary>
/// One point of past practice: some units, dispatched economically at the most load that the N-1 rule allows them.
/// </summary>
/// <param name="CommittedUnits">How many units of the priority order are committed at this point.</param>
/// <param name="LoadMw">The most load, in MW, that these units can carry without the largest of them.</param>
/// <param name="RegulatingMarginMw">
/// The MW that these units can add together within the response time, at that load.
/// </param>
/// <param name="Cgrr">
/// The committed generators' response risk (CGRR) at this point: the chance that lost output cannot be replaced within
/// the response time.
/// </param>
public sealed record PracticePoint(int CommittedUnits, double LoadMw, double RegulatingMarginMw, double Cgrr);

/// <summary>
/// How the wind may drop within the lead time, and what that does to the risk. All the units that follow a series count
/// together as wind.
/// </summary>
public sealed record WindRisk
{
    /// <summary>The present output of all the units that follow a series, in MW.</summary>
    public required double OutputMw { get; init; }

    /// <summary>
    /// The evenly spaced drops that the wind may take within the lead time, from no drop to the loss of all.
    /// </summary>
    public required IReadOnlyList<WindDrop> States { get; init; }

    /// <summary>
    /// How many hours of the series the probabilities of the drops are estimated from. It is null if the study gives
    /// them in <see cref="StudySettings.WindDrops"/>.
    /// </summary>
    public int? SampleHours { get; init; }

    /// <summary>
    /// How near, in MW, an hour's wind had to be to the present output for that hour to enter the sample. It is null if
    /// the study gives <see cref="StudySettings.WindDrops"/>.
    /// </summary>
    public double? WindowMw { get; init; }

    /// <summary>
    /// The standard error that the CGRR has because the drops are estimated from a limited number of hours, which are
    /// taken as independent. It is null if the study gives <see cref="StudySettings.WindDrops"/>.
    /// </summary>
    public double? CgrrStandardError { get; init; }

    /// <summary>
    /// What an hour of the wind's output is worth at the incremental cost of the last committed unit. No other cost
    /// counts the wind. It is null if that unit has no cost.
    /// </summary>
    public double? ValuePerHour { get; init; }

    /// <summary>
    /// Three schedules to compare: the N-1 rule on the whole load, the N-1 rule on the load less the wind, and the
    /// second held to the CGRR limit. One that has no dispatch is left out, and a given dispatch has none.
    /// </summary>
    public required IReadOnlyList<ScheduleSummary> Policies { get; init; }
}

/// <summary>One drop that the wind may take within the lead time, and the risk if it does.</summary>
/// <param name="DropMw">The MW of wind output that are lost.</param>
/// <param name="Probability">The chance of this drop within the lead time, from 0 to 1.</param>
/// <param name="Cgrr">The committed generators' response risk (CGRR) if this drop is sure to come.</param>
public sealed record WindDrop(double DropMw, double Probability, double Cgrr);

/// <summary>
/// The chance that outages of committed units and of the network, within the lead time, leave a load that no dispatch
/// can serve. Ramp rates and minimum outputs play no part.
/// </summary>
public sealed record SecurityFunction
{
    /// <summary>
    /// Bounds on the chance that the load cannot be served. Of the sets of outages that were not tested, the lower
    /// bound counts only those that lack capacity, and the upper bound counts all.
    /// </summary>
    public required ProvenRange Risk { get; init; }

    /// <summary>
    /// The part of the lower bound on the risk in which enough capacity is left, so that the network is the cause.
    /// </summary>
    public required double ByNetwork { get; init; }

    /// <summary>The most outages at once that were tested. Every set of up to this many was.</summary>
    public required int Order { get; init; }

    /// <summary>How many sets of outages were tested in all.</summary>
    public required int States { get; init; }

    /// <summary>Up to 10 sets of outages that add the most to <see cref="ByNetwork"/>, the likeliest first.</summary>
    public required IReadOnlyList<InsecureState> Worst { get; init; }
}

/// <summary>A set of outages after which enough capacity is left, but the network cannot serve all the load.</summary>
/// <param name="Out">
/// The ids of the equipment that is out. It is empty if the network cannot serve the load even with nothing out.
/// </param>
/// <param name="Probability">
/// The chance that just this equipment is out after the lead time, and that the network then sheds load.
/// </param>
public sealed record InsecureState(IReadOnlyList<string> Out, double Probability);

/// <summary>The committed generators' response risk (CGRR) as a simulation finds it, beside the exact value.</summary>
/// <param name="Cgrr">
/// The simulated chance that lost output cannot be replaced in time, with its standard error.
/// </param>
/// <param name="ExactCgrr">
/// The exact CGRR for exponential times to failure. The simulated one tends to it, unless the study sets
/// <see cref="StudySettings.ReRamping"/>.
/// </param>
/// <param name="Trials">How many lead times were simulated.</param>
/// <param name="Converged">
/// Whether the simulated CGRR met the study's target COV, with at least 100 failures seen.
/// </param>
public sealed record SimulatedCgrr(Estimate Cgrr, double ExactCgrr, int Trials, bool Converged);
