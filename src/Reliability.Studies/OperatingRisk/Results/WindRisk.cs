namespace Reliability;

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
