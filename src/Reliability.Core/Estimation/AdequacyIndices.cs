namespace Reliability;

/// <summary>
/// The six indices of how often, how long and how much load goes unserved. A year is as long as the study's series.
/// </summary>
public sealed record AdequacyIndices
{
    /// <summary>How to read each index, by the key that it has in result.json and in a study's criteria.</summary>
    internal static OrderedDictionary<string, Func<AdequacyIndices, Estimate>> ByKey { get; } =
        new()
        {
            ["lolp"] = indices => indices.Lolp,
            ["loleHoursPerYear"] = indices => indices.LoleHoursPerYear,
            ["eensMwhPerYear"] = indices => indices.EensMwhPerYear,
            ["epnsMw"] = indices => indices.EpnsMw,
            ["lolfPerYear"] = indices => indices.LolfPerYear,
            ["loldHours"] = indices => indices.LoldHours,
        };

    /// <summary>
    /// The loss-of-load probability (LOLP): the share of the time in which load is shed, from 0 to 1.
    /// </summary>
    public required Estimate Lolp { get; init; }

    /// <summary>The loss-of-load expectation (LOLE): the mean number of hours a year in which load is shed.</summary>
    public required Estimate LoleHoursPerYear { get; init; }

    /// <summary>The expected energy not supplied (EENS): the mean energy that is shed, in MWh a year.</summary>
    public required Estimate EensMwhPerYear { get; init; }

    /// <summary>
    /// The expected power not supplied (EPNS): the MW that are shed, averaged over all hours, those with no loss
    /// included.
    /// </summary>
    public required Estimate EpnsMw { get; init; }

    /// <summary>The loss-of-load frequency (LOLF): how many times a year shedding begins, on average.</summary>
    public required Estimate LolfPerYear { get; init; }

    /// <summary>
    /// The loss-of-load duration (LOLD): the mean length of an event in hours, which is LOLE over LOLF. It is 0 if
    /// no load is lost. A loss that never ends is no event, and then this equals LOLE and is only a lower bound.
    /// </summary>
    public required Estimate LoldHours { get; init; }

    /// <summary>Whether load is lost, and yet no loss begins.</summary>
    internal bool HasLossWithNoEvent => LoleHoursPerYear.Value > 0 && LolfPerYear.Value == 0;
}
