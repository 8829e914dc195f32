using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>
/// Each bus's demand and variable supply, summed from the series a day at a time. A day is kept once it has been
/// needed, up to a bound on memory. Safe for many threads.
/// </summary>
internal sealed class BusSeries
{
    private const long MostKeptBytes = 256_000_000;

    private readonly Grid grid;
    private readonly (int Bus, int Series, double CapacityMw)[] sites;
    private readonly Dictionary<WeatherSeries, BusDay?[]> keptDays;
    private long keptBytes;

    public BusSeries(Grid grid)
    {
        this.grid = grid;
        sites =
        [
            .. grid
                .Units.Where(unit => !unit.IsFirm)
                .GroupBy(unit => (unit.Bus, unit.Series), unit => unit.CapacityMw)
                .Select(site => (site.Key.Bus, site.Key.Series, site.Sum())),
        ];
        keptDays = grid.Weather.ToDictionary(
            weather => weather,
            weather => new BusDay?[weather.Hours / Calendar.HoursPerDay + 1]
        );
    }

    public BusDay NewDay() => new(grid.Buses.Length);

    /// <summary>A day's sums, which must not be changed.</summary>
    /// <param name="weather">The weather year.</param>
    /// <param name="day">The day, counted from 0.</param>
    /// <param name="spare">They are written here if there is no room to keep them.</param>
    public BusDay Of(WeatherSeries weather, int day, BusDay spare)
    {
        ref BusDay? slot = ref keptDays[weather][day];
        if (Volatile.Read(ref slot) is BusDay kept)
            return kept;

        bool hasRoom = Interlocked.Add(ref keptBytes, spare.Bytes) <= MostKeptBytes;
        BusDay sums = hasRoom ? NewDay() : spare;
        Write(weather, day, sums);
        if (hasRoom)
            Volatile.Write(ref slot, sums);
        return sums;
    }

    public void Write(WeatherSeries weather, int day, BusDay sums)
    {
        int midnight = day * Calendar.HoursPerDay;
        int hours = Math.Min(Calendar.HoursPerDay, weather.Hours - midnight);
        sums.Clear();
        for (int bus = 0; bus < grid.Buses.Length; bus++)
            sums.AddDemand(bus, grid.PeakLoadMw[bus], weather.Series[grid.LoadSeries[bus]].AsSpan(midnight, hours));
        foreach ((int bus, int series, double capacityMw) in sites)
            sums.AddSupply(bus, capacityMw, weather.Series[series].AsSpan(midnight, hours));
    }
}
