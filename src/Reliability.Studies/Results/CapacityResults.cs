namespace Reliability;

/// <summary>A figure in MW with its 95 % interval.</summary>
public sealed record CapacityValue(double Value, double Low, double High);

/// <summary>How a search went.</summary>
/// <param name="Measure">What it looked for.</param>
/// <param name="Metric">The index that it held.</param>
/// <param name="Target">The value at which it held that index.</param>
/// <param name="ToleranceMw">The half-width that it wanted of the interval.</param>
/// <param name="Points">What it tried, from the least MW up.</param>
public sealed record CapacitySearch(
    Measure Measure,
    Metric Metric,
    double Target,
    double ToleranceMw,
    IReadOnlyList<SearchPoint> Points
);

/// <summary>The index at one value of what a search looks for.</summary>
public sealed record SearchPoint(double Mw, Estimate Index);
