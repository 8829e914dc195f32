namespace Reliability.Core.Model;

/// <summary>
/// The most, at least 0, that a plant's units together may emit of a pollutant in an hour. No two caps name the same
/// plant and pollutant.
/// </summary>
/// <remarks>
/// A capped plant's units follow no series and stand at one bus. There are at most <see cref="MostUnits"/>, with every
/// unit of a farm counted.
/// </remarks>
internal sealed record EmissionCap(string Plant, string Pollutant, double PerHour)
{
    public const int MostUnits = 12;
}
