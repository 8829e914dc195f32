using static System.FormattableString;

namespace Reliability.Formats.Problems;

/// <summary>
/// Bounds far outside any real system, past which a number is a mistake that would overflow or stall a run.
/// </summary>
internal static class InputLimits
{
    public const double MostMw = 1e9;

    public const double MostFactor = 1e6;

    /// <summary>The most of a pollutant that is emitted in an hour, in any unit.</summary>
    public const double MostPerHour = 1e15;

    public const double LeastMeanHours = 1e-3;

    public const double MostMeanHours = 1e30;

    public const double LeastEfficiency = 0.01;

    /// <summary>The most scenarios in a sweep.</summary>
    public const int MostScenarios = 1_000;

    public const int MostBuses = 100_000;

    /// <summary>The most rows in any table but a table of series.</summary>
    public const int MostRows = 1_000_000;

    public const int MostUnitsInFarm = 10_000;

    /// <summary>The most units in a system, with every unit of every farm counted.</summary>
    public const int MostUnits = 1_000_000;

    public const int MostWeatherYears = 1_000;

    /// <summary>The most hours in one weather year.</summary>
    public const int MostHours = 100_000;

    /// <summary>The most rows in one table of series, over all its weather years.</summary>
    public const int MostSeriesRows = 10_000_000;

    /// <summary>The most cells in one table, and the most values in all the series that are made of it.</summary>
    public const int MostCells = 100_000_000;

    /// <summary>Words for a message, which goes on with what there is too much of.</summary>
    public static string MoreThan(int limit) => Invariant($"more than the limit of {limit:N0}");
}
