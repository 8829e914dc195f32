namespace Reliability.Core.Model;

/// <summary>
/// A resource that gives up to <paramref name="CapacityMw"/> for up to <paramref name="HoursPerDay"/> (0 to 24) of each
/// calendar day.
/// </summary>
/// <remarks>
/// It is called whenever that lessens a loss of load, even if it cannot end it. With limits on calls it is demand
/// response.
/// </remarks>
internal sealed record TimeLimited(string Id, string Bus, double CapacityMw, double HoursPerDay)
{
    /// <summary>
    /// Whether its hours run in one block from the day's first call. If not, only the time in use counts.
    /// </summary>
    public bool IsContinuous { get; init; }

    /// <summary>At least 0; null for no limit.</summary>
    public int? CallsPerDay { get; init; }

    /// <summary>At least 0; null for no limit.</summary>
    public int? CallsPerYear { get; init; }

    /// <summary>Null if it never fails.</summary>
    public OutageModel? Outage { get; init; }
}
