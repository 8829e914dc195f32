namespace Reliability;

/// <summary>
/// The system that was studied, after the settings changed it. It holds enough to describe and to draw it.
/// </summary>
public sealed record SystemSummary
{
    /// <summary>The highest load of the whole system in any hour of any weather year, in MW.</summary>
    public required double PeakLoadMw { get; init; }

    /// <summary>The energy that the loads demand in a mean year, in MWh.</summary>
    public required double EnergyMwhPerYear { get; init; }

    /// <summary>How many generating units there are. Each unit of a farm counts as one.</summary>
    public required int Units { get; init; }

    /// <summary>The total capacity, in MW, of the generating units that follow no series.</summary>
    public required double FirmCapacityMw { get; init; }

    /// <summary>
    /// The total nameplate, in MW, of the generating units that follow a series, such as wind and solar.
    /// </summary>
    public required double VariableCapacityMw { get; init; }

    /// <summary>The total power, in MW, that the stores and the time-limited resources can give.</summary>
    public required double LimitedCapacityMw { get; init; }

    /// <summary>How many weather years there are for each simulated year to draw from.</summary>
    public required int WeatherYears { get; init; }

    /// <summary>How many hourly emission caps there are. Each is on one pollutant of one plant.</summary>
    public int EmissionCaps { get; init; }

    /// <summary>Every branch and then every DC link, each with the two buses that it joins.</summary>
    public required IReadOnlyList<Connection> Connections { get; init; }
}
