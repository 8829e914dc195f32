namespace Reliability.Reports.Charts;

internal sealed record Curve(IReadOnlyList<CurvePoint> Points, string Name = "");
