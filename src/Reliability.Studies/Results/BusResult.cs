namespace Reliability;

/// <summary>The adequacy indices of one bus, with the size of its load and of its generation.</summary>
/// <param name="Bus">The id of the bus, as the input gives it.</param>
/// <param name="Indices">How often, how long and how much load is shed at this bus.</param>
public sealed record BusResult(string Bus, AdequacyIndices Indices)
{
    /// <summary>The bus's peak load in MW, after the settings scaled it.</summary>
    public double PeakLoadMw { get; init; }

    /// <summary>
    /// The total capacity in MW of the generating units at the bus, after the settings changed them. Stores and
    /// time-limited resources do not count.
    /// </summary>
    public double CapacityMw { get; init; }
}
