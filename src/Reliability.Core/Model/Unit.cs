namespace Reliability.Core.Model;

/// <summary>A generating unit of a <see cref="Grid"/>.</summary>
/// <param name="Id">The id of its generator, which all the units of a farm share.</param>
/// <param name="Bus">The number of its bus.</param>
/// <param name="CapacityMw">The most that it gives, before its series multiplies it.</param>
/// <param name="Series">The number of the series that it follows, or <see cref="Firm"/> if it has none.</param>
internal readonly record struct Unit(string Id, int Bus, double CapacityMw, int Series)
{
    public const int Firm = -1;

    public bool IsFirm => Series == Firm;
}
