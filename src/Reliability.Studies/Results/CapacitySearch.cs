namespace Reliability;

/// <summary>What a search for MW looked for, and the points that it tried on the way.</summary>
/// <param name="Measure">The figure that the search looked for: ELCC, EFC, a peak load or a firm capacity.</param>
/// <param name="Metric">The index that the search held at its target: LOLE or EENS.</param>
/// <param name="Target">
/// The value at which the search held the index, in hours a year for LOLE and in MWh a year for EENS.
/// </param>
/// <param name="ToleranceMw">The half-width, in MW, that the answer's 95 % interval had to come within.</param>
/// <param name="Points">The index at each of the MW that the search tried, from the least MW up.</param>
public sealed record CapacitySearch(
    Measure Measure,
    Metric Metric,
    double Target,
    double ToleranceMw,
    IReadOnlyList<SearchPoint> Points
);
