namespace Reliability.Reports.Charts;

/// <summary>One line of a chart. If it has a name, the chart's key lists it.</summary>
internal sealed record Curve(IReadOnlyList<CurvePoint> Points, string Name = "");
