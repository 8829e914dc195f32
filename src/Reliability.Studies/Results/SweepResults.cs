namespace Reliability;

/// <summary>One scenario of a sweep.</summary>
public sealed record SweepRow
{
    /// <summary>The value of each thing that the sweep varies, by its key.</summary>
    public required IReadOnlyDictionary<string, string> Values { get; init; }

    public required Method Method { get; init; }

    public required bool Converged { get; init; }

    public required int Years { get; init; }

    public required AdequacyIndices Indices { get; init; }

    /// <summary>What its search found, if it has one.</summary>
    public CapacityValue? CapacityMw { get; init; }

    /// <summary>Null for the first row.</summary>
    public SweepDifference? FromFirst { get; init; }
}

/// <summary>A row less the first. The errors allow for the random numbers that the two share.</summary>
public sealed record SweepDifference(Estimate LoleHoursPerYear, Estimate EensMwhPerYear, Estimate LolfPerYear)
{
    /// <summary>Null unless both rows have one.</summary>
    public Estimate? CapacityMw { get; init; }
}
