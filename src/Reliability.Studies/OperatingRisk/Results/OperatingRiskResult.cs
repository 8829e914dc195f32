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
