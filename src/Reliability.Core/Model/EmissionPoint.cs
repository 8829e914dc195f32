namespace Reliability.Core.Model;

/// <summary>What a unit emits of a pollutant in an hour at one output. Both numbers are at least 0.</summary>
/// <remarks>
/// A unit's points for one pollutant have different outputs, and at least one is above 0 MW. Together they make its
/// <see cref="EmissionCurve"/>.
/// </remarks>
internal sealed record EmissionPoint(string Pollutant, double Mw, double PerHour);
