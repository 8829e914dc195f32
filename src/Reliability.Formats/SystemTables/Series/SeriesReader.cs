using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Gives a system its weather years, and each bus and unit its series. The study's tables win over an imported system's.</summary>
internal sealed class SeriesReader(TableFinder tables, ImportedSystem? imported, string? sourceName, Findings findings)
{
    private readonly List<SeriesSet> sets = [];

    // The imported series that some bus or unit still follows.
    private readonly HashSet<string> inherited = [];

    /// <summary>The system has no weather years once there is any problem among the findings.</summary>
    public PowerSystem Read(PowerSystem system, BusTable buses, GeneratorTable generators)
    {
        HourlyTable? load = tables.Open(HourlyTable.Load, isRequired: sourceName is null) is { } hourly
            ? HourlyTable.Read(hourly, -InputLimits.MostMw, findings)
            : null;
        HourlyTable? availability = tables.Open(HourlyTable.Availability) is { } table
            ? HourlyTable.Read(table, least: 0, findings)
            : null;
        PowerCurves curves = new(tables.Rows(PowerCurves.Schema));
        if (findings.HasProblems)
            return system with { WeatherYears = [] };

        system = system with
        {
            Buses = BindBuses(system.Buses, load, buses),
            Generators = BindUnits(system.Generators, availability, generators, curves),
        };
        if (findings.HasProblems)
            return system with { WeatherYears = [] };

        // An import with no series has a year of constant load, which gives way to the years of any table.
        bool needsConstantLoad = load is null && imported is { HasSeries: false } && sets.Count > 0;
        if (inherited.Count > 0 && !needsConstantLoad)
            sets.Insert(0, SeriesSet.Of(sourceName!, imported!.System.WeatherYears, inherited));
        ImmutableArray<WeatherYear> years = SeriesJoin.Join(sets, findings);
        if (needsConstantLoad)
            years = [.. years.Select(WithConstantLoad)];
        if (!years.IsEmpty && tables.Open(WeatherYearTable.Schema) is { } probabilities)
            years = WeatherYearTable.Apply(probabilities, years, findings);

        system = system with { WeatherYears = years };
        if (!years.IsEmpty)
            WarnOfOddYears(system, sets[0].Place);
        return system;
    }

    private ImmutableArray<Bus> BindBuses(ImmutableArray<Bus> all, HourlyTable? load, BusTable buses)
    {
        LoadSeries? binder = load is null ? null : new(load, buses.NamedSeries, findings);
        Dictionary<string, string> seriesByBus = [];
        if (binder is not null)
        {
            (SeriesSet set, seriesByBus) = binder.Bind(all);
            sets.Add(set);
        }

        foreach (
            Bus bus in all.Where(bus =>
                !seriesByBus.ContainsKey(bus.Id) && (load is null || imported is { HasSeries: true })
            )
        )
        {
            if (Inherit(buses.NamedSeries.GetValueOrDefault(bus.Id, bus.Series)) is { } series)
                seriesByBus[bus.Id] = series;
        }

        // A bus with no load may follow any series.
        string? any = seriesByBus.Values.Min(StringComparer.Ordinal);
        Bus[] uncovered =
        [
            .. all.Where(bus => !seriesByBus.ContainsKey(bus.Id) && (bus.PeakLoadMw != 0 || any is null)),
        ];
        if (uncovered.Length > 0 && binder is not null)
            binder.RejectUncovered(uncovered);
        else if (uncovered.Length > 0)
            findings.Reject(
                new InputPlace(sourceName),
                $"no series gives the load of bus {Spelling.Some([.. uncovered.Select(bus => bus.Id)])}. Add a load table."
            );
        return [.. all.Select(bus => bus with { Series = seriesByBus.GetValueOrDefault(bus.Id, any ?? "") })];
    }

    private ImmutableArray<Generator> BindUnits(
        ImmutableArray<Generator> all,
        HourlyTable? availability,
        GeneratorTable generators,
        PowerCurves curves
    )
    {
        Dictionary<string, string> seriesByUnit = [];
        if (availability is not null)
        {
            (SeriesSet set, seriesByUnit) = new AvailabilitySeries(availability, generators, curves, findings).Bind(
                all
            );
            sets.Add(set);
        }
        return
        [
            .. all.Select(unit => unit with { Series = seriesByUnit.GetValueOrDefault(unit.Id) ?? Otherwise(unit) }),
        ];

        string? Otherwise(Generator unit)
        {
            string? wanted = generators.NamedSeries.GetValueOrDefault(unit.Id)
                ?? unit.Series
                ?? (generators.NamedCurves.ContainsKey(unit.Id) ? unit.Id : null);
            string? found = wanted is not null && imported is { HasSeries: true } ? Inherit(wanted) : null;
            if (wanted is not null && found is null)
            {
                InputPlace place = availability?.Table.Place
                    ?? new InputPlace(TableFinder.DefaultFile(HourlyTable.Availability));
                findings.Reject(
                    place,
                    $"unit {unit.Id} follows the series {Spelling.Quote(wanted)}, so a column {wanted}_pu, {wanted}_mw or {wanted}_ms is needed."
                );
            }
            return found;
        }
    }

    private string? Inherit(string series)
    {
        if (imported?.System.WeatherYears[0].Series.ContainsKey(series) != true)
            return null;
        inherited.Add(series);
        return series;
    }

    private WeatherYear WithConstantLoad(WeatherYear year)
    {
        ImmutableArray<double> ones =
        [
            .. Enumerable.Repeat(1.0, sets[0].Years.First(part => part.Name == year.Name).Hours),
        ];
        return year with { Series = year.Series.SetItems(inherited.Select(name => KeyValuePair.Create(name, ones))) };
    }

    private void WarnOfOddYears(PowerSystem system, InputPlace place)
    {
        int hours = system.WeatherYears[0].Hours;
        string[] loads = [.. system.Buses.Select(bus => bus.Series).Distinct()];
        if (!WeatherYearSorter.IsWholeYear(hours))
            findings.Warn(place, $"the series has {hours} hours, so every index \"per year\" is per {hours} hours.");
        else if (
            system.WeatherYears.All(year =>
                loads.All(name => !year.Series[name].AsSpan().ContainsAnyExcept(year.Series[name][0]))
            )
        )
            findings.Warn(
                default,
                "The load is constant: every hour of the year has the same, which for a peak load overstates the risk. A load table can give it a shape."
            );
    }
}
