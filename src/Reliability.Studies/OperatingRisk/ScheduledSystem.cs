using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Puts a schedule's units and wind in their network, as a system that an evaluator can test.</summary>
internal static class ScheduledSystem
{
    private const string WindSeries = "wind";

    /// <summary>Buses share the load by their peaks. The system has one hour for each state of the wind.</summary>
    public static PowerSystem Of(Fleet fleet, UnitSchedule schedule, double loadMw)
    {
        PowerSystem system = fleet.System;
        double loadScale = loadMw / system.Buses.Sum(bus => bus.PeakLoadMw);
        IEnumerable<Generator> committed = fleet.Generators.Take(schedule.Units.Length);
        IEnumerable<Generator> farms = fleet.WindFarms.Select(farm => farm with { Series = WindSeries, Outage = null });
        return system with
        {
            Buses = [.. system.Buses.Select(AtItsShare)],
            Generators = [.. committed.Concat(farms).Select(unit => unit with { Derates = [], Maintenance = [] })],
            Branches = [.. system.Branches.Select(branch => branch with { Maintenance = [] })],
            EmissionCaps = [],
            TimeLimited = [],
            Stores = [],
            WeatherYears = [StatesAsHours(schedule.Wind, fleet.WindCapacityMw)],
        };

        Bus AtItsShare(Bus bus) => bus with { PeakLoadMw = loadScale * bus.PeakLoadMw, Series = Bus.DefaultSeries };
    }

    private static WeatherYear StatesAsHours(WindDisturbance wind, double windCapacityMw)
    {
        WeatherYear steadyLoad = WeatherYear.OfLoad(wind.States.Select(_ => 1.0));
        ImmutableArray<double> windPu = [.. wind.States.Select(OutputPu)];
        return steadyLoad with { Series = steadyLoad.Series.Add(WindSeries, windPu) };

        double OutputPu(WindState state) => wind.OutputMw == 0 ? 0 : (1 - state.Drop) * wind.OutputMw / windCapacityMw;
    }
}
