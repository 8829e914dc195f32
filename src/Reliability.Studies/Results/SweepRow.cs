namespace Reliability;

/// <summary>One scenario of a sweep: what it sets, and what was found for it.</summary>
public sealed record SweepRow
{
    /// <summary>
    /// The scenario's value on each axis of the sweep, as text, by the key of the setting that the axis varies. The
    /// name of a named scenario has the key "scenario".
    /// </summary>
    public required IReadOnlyDictionary<string, string> Values { get; init; }

    /// <summary>
    /// The method that estimated this scenario's indices. It is never <see cref="Method.Auto"/>, but the method which
    /// that chose.
    /// </summary>
    public required Method Method { get; init; }

    /// <summary>
    /// Whether this scenario's indices are exact or met the target COV, and any search of its met the tolerance.
    /// </summary>
    public required bool Converged { get; init; }

    /// <summary>How many simulated years stand behind this scenario's indices. It is 0 if they are exact.</summary>
    public required int Years { get; init; }

    /// <summary>The adequacy indices of the whole system in this scenario.</summary>
    public required AdequacyIndices Indices { get; init; }

    /// <summary>
    /// The answer in MW of this scenario's search, whichever its measure. It is null if the scenario has no search, or
    /// the search found no answer.
    /// </summary>
    public CapacityValue? CapacityMw { get; init; }

    /// <summary>
    /// This scenario's figures less those of the first scenario. It is null for the first scenario itself.
    /// </summary>
    public SweepDifference? FromFirst { get; init; }
}
