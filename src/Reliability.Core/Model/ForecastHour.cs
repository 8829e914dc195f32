namespace Reliability.Core.Model;

/// <summary>One of the hours ahead in a study of operating risk.</summary>
/// <param name="Hour">Which hour it is.</param>
/// <param name="LoadMw">The load that is expected in it, above 0.</param>
/// <param name="WindMw">The output, at its start, of the units that follow a series; null if that is not known.</param>
internal sealed record ForecastHour(int Hour, double LoadMw, double? WindMw);
