using System.Runtime.CompilerServices;
using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The plans of a grid whose hours differ in more than total load. Each is made when it is first needed, and kept up to
/// a bound on memory. Safe for many threads.
/// </summary>
internal sealed class HourlyPlans
{
    private const double MostBytesOfBlocks = 300e6;
    private const long MostBytesOfHours = 300_000_000;

    private readonly Dictionary<WeatherSeries, OfYear> years;
    private long bytesOfHours;

    public HourlyPlans(TrialPlan trial)
    {
        Trial = trial;
        Grid grid = trial.Grid;
        Series = SeriesFlows.IfCheaper(grid, trial.Factors);
        HighestLoadFactor = Math.Max(1, grid.YearKinds.Max(yearKind => yearKind.LoadFactor));
        years = grid.Weather.ToDictionary(weather => weather, weather => new OfYear(weather));

        double blocks = grid.Weather.Sum(weather => (double)weather.Hours) / PlannedBlock.Hours;
        HasBlocks = blocks * BytesOfFlows <= MostBytesOfBlocks;
    }

    public TrialPlan Trial { get; }

    /// <summary>Null if a power flow for each hour costs less.</summary>
    public SeriesFlows? Series { get; }

    /// <summary>A plan holds, scaled, for any load factor up to this.</summary>
    public double HighestLoadFactor { get; }

    /// <summary>
    /// Whether there is room to keep every block. One that was not kept would cost more than it saves.
    /// </summary>
    public bool HasBlocks { get; }

    private int BytesOfFlows => sizeof(double) * Trial.LoadFlows.Length;

    public OfYear Of(WeatherSeries weather) => years[weather];

    /// <summary>Takes the room to keep one more hour's flows, if there is any.</summary>
    public bool TryReserveHour() => Interlocked.Add(ref bytesOfHours, BytesOfFlows) <= MostBytesOfHours;

    /// <summary>
    /// What has been kept of one weather year. Two threads that make the same plan get the same figures.
    /// </summary>
    public sealed class OfYear(WeatherSeries weather)
    {
        public WeatherSeries Weather => weather;

        /// <summary>NaN until the hour has been planned.</summary>
        public double[] UsedShares { get; } = [.. Enumerable.Repeat(double.NaN, weather.Hours)];

        public StrongBox<PlannedHour>?[] Hours { get; } = new StrongBox<PlannedHour>[weather.Hours];

        public PlannedBlock?[] Blocks { get; } = new PlannedBlock[weather.Hours / PlannedBlock.Hours + 1];
    }
}
