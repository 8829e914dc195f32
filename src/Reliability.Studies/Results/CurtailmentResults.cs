namespace Reliability;

/// <summary>How much wind goes unused although it blows, and why.</summary>
public sealed record CurtailmentResult
{
    /// <summary>The years at the true failure rates behind these figures, which may not be those of the load indices.</summary>
    public required int Years { get; init; }

    public required bool Converged { get; init; }

    /// <summary>When the must-run units in service cannot give their minimum; null if there is none. It is exact.</summary>
    public SpellIndices? Insecure { get; init; }

    public required SpellIndices Total { get; init; }

    /// <summary>The load, less the must-run minimum, is too small to take all the wind.</summary>
    public required SpellIndices ByMustRun { get; init; }

    /// <summary>The load could take it all, but the network cannot.</summary>
    public required SpellIndices ByNetwork { get; init; }

    public required SpellIndices ByBoth { get; init; }

    /// <summary>The circuits that were full or out while the network curtailed, worst first. One spell may count for several.</summary>
    public required IReadOnlyList<CurtailingCircuit> Circuits { get; init; }
}

/// <summary>How often, how long and how much some power is lacking or unused.</summary>
public sealed record SpellIndices(
    Estimate Probability,
    Estimate HoursPerYear,
    Estimate EnergyMwhPerYear,
    Estimate MeanMw,
    Estimate EventsPerYear,
    Estimate DurationHours
);

public sealed record CurtailingCircuit(string Branch, Estimate HoursPerYear, Estimate EnergyMwhPerYear);
