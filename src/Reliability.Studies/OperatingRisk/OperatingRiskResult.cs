using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The risk of running a system at a load, or at each of a forecast's. The leading figures are those of the hour with the highest CGRR.</summary>
public sealed record OperatingRiskResult : AnyResult
{
    public double Cgrr => Riskiest.Cgrr;

    public double UnitCommitmentRisk => Riskiest.UnitCommitmentRisk;

    public double RegulatingMarginMw => Riskiest.RegulatingMarginMw;

    public int CommittedUnits => Riskiest.CommittedUnits;

    /// <summary>The study's own, or that of past practice; null if none was given or needed.</summary>
    public double? CgrrLimit { get; init; }

    public PastPractice? PastPractice { get; init; }

    /// <summary>Null if the study was not cut short.</summary>
    public StopCause? StoppedBy { get; init; }

    /// <summary>At least one.</summary>
    public required IReadOnlyList<OperatingHour> Hours { get; init; }

    [JsonIgnore]
    public OperatingHour Riskiest => Hours.MaxBy(hour => hour.Cgrr)!;
}

/// <summary>The schedule for one load, and its risks over the lead time.</summary>
public sealed record OperatingHour
{
    /// <summary>Its number in the forecast; null for a single load.</summary>
    public int? Hour { get; init; }

    public required double LoadMw { get; init; }

    /// <summary>The committed generators' response risk: the chance that the survivors cannot replace lost output within the response time.</summary>
    public required double Cgrr { get; init; }

    /// <summary>The part of it in which at most one unit trips.</summary>
    public required double CgrrOfSingleTrips { get; init; }

    /// <summary>The chance that the capacity which is left does not exceed the load.</summary>
    public required double UnitCommitmentRisk { get; init; }

    /// <summary>The most by which rounding can have moved either risk, as a share of it. Null if both are exact, as they are for all but large fleets.</summary>
    public double? RoundingBound { get; init; }

    /// <summary>What the units can add within the response time.</summary>
    public required double RegulatingMarginMw { get; init; }

    public required int CommittedUnits { get; init; }

    public required double CommittedMw { get; init; }

    /// <summary>False if even all the units do not meet the rule of commitment; null if no rule applies.</summary>
    public bool? MeetsCommitment { get; init; }

    public bool? MeetsCgrrLimit { get; init; }

    /// <summary>Null for a given dispatch without costs.</summary>
    public double? CostPerHour { get; init; }

    /// <summary>What a risk-limited dispatch costs beyond the economic one that it began with.</summary>
    public double? ExtraCostPerHour { get; init; }

    /// <summary>The response risk of the study's pick-up.</summary>
    public double? ResponseRisk { get; init; }

    public required IReadOnlyList<CommittedUnit> Units { get; init; }

    /// <summary>At round pick-ups below the margin, from the largest down.</summary>
    public required IReadOnlyList<PickUpRisk> ResponseRisks { get; init; }

    /// <summary>The schedules that a risk-limited dispatch tried, in order.</summary>
    public IReadOnlyList<ScheduleSummary>? Steps { get; init; }

    public WindRisk? Wind { get; init; }

    public SecurityFunction? Security { get; init; }

    public SimulatedCgrr? Simulation { get; init; }
}

/// <summary>A unit of a schedule. It is covered if the others' response can replace its output, with the wind steady.</summary>
public sealed record CommittedUnit(
    string Id,
    double CapacityMw,
    double OutputMw,
    double ResponseMw,
    double TripProbability,
    bool Covered
);

/// <summary>The chance that trips within the response time leave no more response than a pick-up.</summary>
public sealed record PickUpRisk(double PickUpMw, double Risk);

/// <summary>A schedule in brief, under the name of the step or the policy that made it.</summary>
public sealed record ScheduleSummary(
    string Name,
    int CommittedUnits,
    double RegulatingMarginMw,
    double Cgrr,
    double CostPerHour
);

/// <summary>The CGRR that N-1 commitment and economic dispatch give, read at the average load between the two nearest points.</summary>
public sealed record PastPractice(double AverageLoadMw, double Cgrr, IReadOnlyList<PracticePoint> Points);

/// <summary>So many units at the most load that the N-1 rule allows them.</summary>
public sealed record PracticePoint(int CommittedUnits, double LoadMw, double RegulatingMarginMw, double Cgrr);

/// <summary>How the wind may fall within the lead time, and what that does.</summary>
public sealed record WindRisk
{
    public required double OutputMw { get; init; }

    /// <summary>From no drop to the loss of all.</summary>
    public required IReadOnlyList<WindDrop> States { get; init; }

    /// <summary>The hours of the series that the states are estimated from; null, as are the next two, if the study gives them.</summary>
    public int? SampleHours { get; init; }

    /// <summary>How near those hours were to the present output.</summary>
    public double? WindowMw { get; init; }

    /// <summary>What the CGRR owes to there being only so many hours, if they are independent.</summary>
    public double? CgrrStandardError { get; init; }

    /// <summary>The wind at the incremental cost of the last committed unit. No other cost counts it.</summary>
    public double? ValuePerHour { get; init; }

    /// <summary>N-1 on the gross load, N-1 on the net load, and the latter held to the CGRR limit. One that has no dispatch is left out.</summary>
    public required IReadOnlyList<ScheduleSummary> Policies { get; init; }
}

/// <summary>One state of the wind, and the CGRR if it comes.</summary>
public sealed record WindDrop(double DropMw, double Probability, double Cgrr);

/// <summary>The chance that outages of committed units and of the network leave a load that no dispatch can serve.</summary>
public sealed record SecurityFunction
{
    /// <summary>Of the untested outage sets, only those that lack capacity are insecure, or all are.</summary>
    public required ProvenRange Risk { get; init; }

    /// <summary>The part of its lower end in which enough capacity is left.</summary>
    public required double ByNetwork { get; init; }

    /// <summary>Every set of up to this many outages was tested.</summary>
    public required int Order { get; init; }

    public required int States { get; init; }

    /// <summary>The sets that add most to <see cref="ByNetwork"/>.</summary>
    public required IReadOnlyList<InsecureState> Worst { get; init; }
}

/// <summary>The ids of what is out, and the chance that just these are and that the network then sheds load.</summary>
public sealed record InsecureState(IReadOnlyList<string> Out, double Probability);

/// <summary>A simulated CGRR, beside the exact one for exponential times to failure, which it tends to unless the survivors ramp again.</summary>
public sealed record SimulatedCgrr(Estimate Cgrr, double ExactCgrr, int Trials, bool Converged);
