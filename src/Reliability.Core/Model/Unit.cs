namespace Reliability.Core.Model;

/// <summary>A unit of a <see cref="Grid"/>; <paramref name="Series"/> is <see cref="Firm"/> if it has none. A farm's units share their id.</summary>
internal readonly record struct Unit(string Id, int Bus, double CapacityMw, int Series)
{
    public const int Firm = -1;

    public bool IsFirm => Series == Firm;
}
