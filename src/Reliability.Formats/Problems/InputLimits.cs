namespace Reliability.Formats.Problems;

/// <summary>Bounds far outside any real system, past which a number is a mistake that would overflow or stall a run.</summary>
internal static class InputLimits
{
    public const double MostMw = 1e9;

    public const double MostFactor = 1e6;

    /// <summary>Of a pollutant, in any unit.</summary>
    public const double MostPerHour = 1e15;

    public const double LeastMeanHours = 1e-3;

    public const double MostMeanHours = 1e30;

    public const double LeastEfficiency = 0.01;

    /// <summary>In a sweep.</summary>
    public const int MostScenarios = 1_000;

    public const int MostBuses = 100_000;

    /// <summary>In any table but a series.</summary>
    public const int MostRows = 1_000_000;

    public const int MostUnitsInFarm = 10_000;

    /// <summary>With every unit of every farm counted.</summary>
    public const int MostUnits = 1_000_000;

    public const int MostWeatherYears = 1_000;

    /// <summary>In one weather year.</summary>
    public const int MostHours = 100_000;

    /// <summary>In one table of series, over all its weather years.</summary>
    public const int MostSeriesRows = 10_000_000;

    /// <summary>In one table, and in all the series that are made of it.</summary>
    public const int MostCells = 100_000_000;
}
