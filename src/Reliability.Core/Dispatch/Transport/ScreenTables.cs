using System.Collections.Concurrent;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>What every <see cref="BlockScreen"/> of one grid looks up. Safe for many threads.</summary>
internal sealed class ScreenTables
{
    /// <summary>A whole number of blocks makes a day.</summary>
    public const int BlockHours = 6;

    private readonly Grid grid;
    private readonly BusSeries series;
    private readonly ConcurrentDictionary<YearKind, Lanes> leastSpareMw = [];

    public ScreenTables(Grid grid, BusSeries series)
    {
        this.grid = grid;
        this.series = series;
        Dictionary<int, double> highestOfSeries = [];
        Effects = [.. Enumerable.Range(0, 2 * grid.Components.Length).Select(code => EffectOf(new(Time: 0, code)))];

        Effect EffectOf(OutageEvent change)
        {
            Component cause = grid.Components[change.Component];
            if (!cause.IsGeneration)
                return new(Bus: 0, Mw: 0, cause.IsTransmission);

            Unit unit = grid.Units[cause.Unit];
            double mostMw = cause.LostMw * (unit.IsFirm ? 1 : HighestOf(unit.Series));
            return new(unit.Bus, change.IsDown ? -mostMw : mostMw, IsTransmission: false);
        }

        double HighestOf(int number)
        {
            if (!highestOfSeries.ContainsKey(number))
                highestOfSeries[number] = grid.Weather.Max(weather => weather.Series[number].Max());
            return highestOfSeries[number];
        }
    }

    /// <summary>The most that an event changes the capacity at its bus, and whether it switches circuits.</summary>
    public readonly record struct Effect(int Bus, double Mw, bool IsTransmission);

    public Grid Grid => grid;

    /// <summary>By the event's code.</summary>
    public Effect[] Effects { get; }

    /// <summary>
    /// The least that each bus has to spare in each block of a year, before its firm units. The blocks lie end to end.
    /// </summary>
    public Lanes LeastSpareMw(YearKind yearKind) => leastSpareMw.GetOrAdd(yearKind, FindLeastSpareMw);

    private Lanes FindLeastSpareMw(YearKind yearKind)
    {
        Lanes ofHourMw = new(grid.Buses.Length);
        Lanes allMw = new(ofHourMw.Length * (yearKind.Hours / BlockHours + 1));
        BusDay sums = series.NewDay();
        for (int hour = 0; hour < yearKind.Hours; hour++)
        {
            (int day, int hourOfDay) = Math.DivRem(hour, Calendar.HoursPerDay);
            if (hourOfDay == 0)
                series.Write(yearKind.Weather, day, sums);
            sums.WriteSpareMw(hourOfDay, yearKind.LoadFactor, ofHourMw);

            Lanes ofBlockMw = allMw.Slice(hour / BlockHours * ofHourMw.Length, ofHourMw.Length);
            if (hour % BlockHours == 0)
                ofBlockMw.Set(ofHourMw);
            else
                ofBlockMw.LowerTo(ofHourMw);
        }

        return allMw;
    }
}
