namespace Reliability.Core.Model;

/// <summary>A node whose demand in each hour is <paramref name="PeakLoadMw"/> times its series.</summary>
/// <remarks>A negative demand is an injection: it may be curtailed and never counts as shed.</remarks>
internal sealed record Bus(string Id, double PeakLoadMw)
{
    public const string DefaultSeries = "load_pu";

    public string Series { get; init; } = DefaultSeries;

    /// <summary>Where there is a choice, buses of lower priority are shed first.</summary>
    public int Priority { get; init; }

    /// <summary>The area whose indices count this bus; null for none.</summary>
    public string? Area { get; init; }

    public BusAc Ac { get; init; }

    /// <summary>
    /// If this bus stands for one tier of another bus's load: that bus, and the tier, counted from 0.
    /// </summary>
    public (string Bus, int Tier)? TierOf { get; init; }
}
