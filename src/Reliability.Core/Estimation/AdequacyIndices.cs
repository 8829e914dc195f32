namespace Reliability;

/// <summary>How often, how long and how much load goes unserved. A year is as long as the study's series.</summary>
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

    /// <summary>Loss-of-load probability: the share of the time in which load is shed.</summary>
    public required Estimate Lolp { get; init; }

    /// <summary>Loss-of-load expectation.</summary>
    public required Estimate LoleHoursPerYear { get; init; }

    /// <summary>Expected energy not supplied.</summary>
    public required Estimate EensMwhPerYear { get; init; }

    /// <summary>Expected power not supplied, averaged over all hours.</summary>
    public required Estimate EpnsMw { get; init; }

    /// <summary>Loss-of-load frequency: how many times a year shedding begins.</summary>
    public required Estimate LolfPerYear { get; init; }

    /// <summary>Loss-of-load duration: the mean length of an event, or 0 if there is none.</summary>
    public required Estimate LoldHours { get; init; }
}
