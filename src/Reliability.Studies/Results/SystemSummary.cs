namespace Reliability;

/// <summary>The system that was studied, as the settings left it: enough to describe and to draw.</summary>
public sealed record SystemSummary
{
    public required double PeakLoadMw { get; init; }

    public required double EnergyMwhPerYear { get; init; }

    public required int Units { get; init; }

    public required double FirmCapacityMw { get; init; }

    /// <summary>The nameplate of the units that follow a series.</summary>
    public required double VariableCapacityMw { get; init; }

    /// <summary>The power of the stores and the time-limited resources.</summary>
    public required double LimitedCapacityMw { get; init; }

    public required int WeatherYears { get; init; }

    public int EmissionCaps { get; init; }

    /// <summary>The branches and DC links.</summary>
    public required IReadOnlyList<Connection> Connections { get; init; }
}

public sealed record Connection(string Id, string From, string To);

/// <summary>The estimates after one round of years.</summary>
public sealed record ConvergencePoint(int Years, Estimate LoleHoursPerYear, Estimate EensMwhPerYear);
