using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>The ways in which a study's settings change the demand of its power system.</summary>
internal static class LoadChanges
{
    extension(PowerSystem system)
    {
        /// <summary>The highest total demand of any hour.</summary>
        public double PeakLoadMw()
        {
            Dictionary<string, double> peaksMw = PeaksMwBySeries(system);
            return system.WeatherYears.Max(year => HourlyDemandMw(year, peaksMw).Max());
        }

        public PowerSystem ScaleLoad(double factor) =>
            system with
            {
                Buses = [.. system.Buses.Select(bus => WithScaledLoad(bus, factor))],
            };

        /// <summary>
        /// Adds the same MW to every hour, shared between the buses with a positive peak in proportion to that peak.
        /// </summary>
        public PowerSystem AddLoad(double mw)
        {
            if (mw == 0)
                return system;

            Bus[] loads = [.. system.Buses.Where(bus => bus.PeakLoadMw > 0)];
            string[] loadSeries = [.. loads.Select(bus => bus.Series).Distinct()];
            double addedPu = mw / loads.Sum(bus => bus.PeakLoadMw);
            return system with
            {
                Buses = [.. system.Buses.Select(bus => bus.PeakLoadMw > 0 ? OnChangedSeries(bus) : bus)],
                WeatherYears = [.. system.WeatherYears.Select(year => WithChangedSeries(year, loadSeries, Raised))],
            };

            ImmutableArray<double> Raised(ImmutableArray<double> values) =>
                ImmutableArray.CreateRange(values, value => value + addedPu);
        }

        /// <summary>
        /// Holds every bus at its demand in the hour of each year's highest total. Units keep their series.
        /// </summary>
        public PowerSystem AtConstantPeak()
        {
            Dictionary<string, double> peaksMw = PeaksMwBySeries(system);
            return system with
            {
                Buses = [.. system.Buses.Select(OnChangedSeries)],
                WeatherYears = [.. system.WeatherYears.Select(year => HeldAtPeak(year, peaksMw))],
            };
        }

        /// <summary>
        /// Splits every load into tiers, which are shed in order. Each tier is a bus of its own, on a spur from the bus
        /// that had the load.
        /// </summary>
        /// <param name="shares">Each tier's share of a load.</param>
        public PowerSystem InTiers(double[] shares)
        {
            List<int> priorities = [.. system.Buses.Select(bus => bus.Priority).Distinct().Order()];
            List<Bus> tiers = [];
            List<Branch> spurs = [];
            foreach (Bus bus in system.Buses.Where(bus => bus.PeakLoadMw > 0))
            {
                foreach ((int tier, double share) in shares.Index())
                {
                    // One tier of every bus is shed before the next of any. Within a tier the buses keep their order.
                    Bus tierBus = bus with
                    {
                        Id = SyntheticName.PartOf(bus.Id, tier),
                        PeakLoadMw = share * bus.PeakLoadMw,
                        Priority = tier * priorities.Count + priorities.IndexOf(bus.Priority),
                        TierOf = (bus.Id, tier),
                    };
                    tiers.Add(tierBus);
                    spurs.Add(Branch.Spur(bus.Id, tierBus.Id));
                }
            }

            IEnumerable<Bus> unloaded = system.Buses.Select(WithoutLoad);
            return system with { Buses = [.. unloaded, .. tiers], Branches = [.. system.Branches, .. spurs] };
        }
    }

    private static Bus WithScaledLoad(Bus bus, double factor) =>
        bus with
        {
            PeakLoadMw = bus.PeakLoadMw * factor,
            Ac = bus.Ac with { PeakLoadMvar = bus.Ac.PeakLoadMvar * factor },
        };

    /// <summary>A negative demand is an injection, and stays.</summary>
    private static Bus WithoutLoad(Bus bus) => bus with { PeakLoadMw = Math.Min(0, bus.PeakLoadMw) };

    private static WeatherYear HeldAtPeak(WeatherYear year, Dictionary<string, double> peaksMw)
    {
        int peakHour = HourlyDemandMw(year, peaksMw).Index().MaxBy(demandMw => demandMw.Item).Index;
        return WithChangedSeries(year, peaksMw.Keys, values => [.. Enumerable.Repeat(values[peakHour], year.Hours)]);
    }

    /// <summary>
    /// Adds a changed copy of some series. Each copy has a new name, since a unit may follow the original.
    /// </summary>
    private static WeatherYear WithChangedSeries(
        WeatherYear year,
        IEnumerable<string> names,
        Func<ImmutableArray<double>, ImmutableArray<double>> change
    )
    {
        var copies = names.ToDictionary(SyntheticName.Added, name => change(year.Series[name]));
        return year with { Series = year.Series.SetItems(copies) };
    }

    /// <summary>The bus, following the copy of its series that <see cref="WithChangedSeries"/> adds.</summary>
    private static Bus OnChangedSeries(Bus bus) => bus with { Series = SyntheticName.Added(bus.Series) };

    private static Dictionary<string, double> PeaksMwBySeries(PowerSystem system) =>
        system
            .Buses.GroupBy(bus => bus.Series)
            .ToDictionary(buses => buses.Key, buses => buses.Sum(bus => bus.PeakLoadMw));

    private static IEnumerable<double> HourlyDemandMw(WeatherYear year, Dictionary<string, double> peaksMw) =>
        Enumerable.Range(0, year.Hours).Select(hour => peaksMw.Sum(peak => peak.Value * year.Series[peak.Key][hour]));
}
