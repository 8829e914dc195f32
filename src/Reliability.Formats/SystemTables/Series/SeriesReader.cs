using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables.Finding;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Gives a system its weather years, and each bus and unit its series. The study's tables win over an imported
/// system's series.
/// </summary>
internal sealed class SeriesReader(TableFinder tables, ImportedSystem? imported, string? sourceName, Findings findings)
{
    private readonly List<SeriesSet> sets = [];

    // The imported series that some bus or unit still follows.
    private readonly HashSet<string> inherited = [];

    // The series that units follow and no table has, each of which is reported once.
    private readonly HashSet<string> missingSeries = [];

    private bool ImportHasSeries => imported is { HasSeries: true };

    /// <summary>The system has no weather years once there is any problem among the findings.</summary>
    public PowerSystem Read(PowerSystem system, BusTable buses, GeneratorTable generators, SeriesOptions options)
    {
        HourlyTable? load = ReadHourly(
            LoadSeries.Request(system.Buses, buses.NamedSeries, options),
            sourceName is null
        );
        HourlyTable? availability = ReadHourly(
            AvailabilitySeries.Request(system.Generators, generators, options),
            isRequired: false
        );
        PowerCurveTable curves = new(tables.Rows(PowerCurveTable.Schema));
        if (findings.HasProblems)
            return system with { WeatherYears = [] };

        system = system with
        {
            Buses = BindBuses(system.Buses, load, buses),
            Generators = BindUnits(system.Generators, availability, generators, curves),
        };
        if (findings.HasProblems)
            return system with { WeatherYears = [] };

        ImmutableArray<WeatherYear> years = JoinSets(hasLoadTable: load is not null);
        if (!years.IsEmpty && tables.Open(WeatherYearTable.Schema) is { } probabilities)
            years = WeatherYearTable.Apply(probabilities, years, findings);
        if (!years.IsEmpty)
            WarnOfOddYears(years, system.Buses);
        return system with { WeatherYears = years };
    }

    private HourlyTable? ReadHourly(SeriesRequest request, bool isRequired) =>
        tables.Open(request.Schema, isRequired) is { } table ? HourlyTable.Read(table, request, findings) : null;

    private ImmutableArray<Bus> BindBuses(ImmutableArray<Bus> buses, HourlyTable? load, BusTable busTable)
    {
        LoadSeries? loadSeries = load is null ? null : new(load, busTable.NamedSeries, findings);
        Dictionary<string, string> seriesByBus = [];
        if (loadSeries is not null)
        {
            (SeriesSet set, seriesByBus) = loadSeries.Bind(buses);
            sets.Add(set);
        }

        // The constant load of an import with no series serves only where there is no load table.
        if (load is null || ImportHasSeries)
        {
            foreach (Bus bus in buses)
            {
                string wanted = busTable.NamedSeries.GetValueOrDefault(bus.Id, bus.Series);
                if (!seriesByBus.ContainsKey(bus.Id) && TryInherit(wanted))
                    seriesByBus[bus.Id] = wanted;
            }
        }

        // A bus with no load may follow any series.
        string? anySeries = seriesByBus.Values.Min(StringComparer.Ordinal);
        IEnumerable<Bus> unbound = buses.Where(bus => !seriesByBus.ContainsKey(bus.Id));
        Bus[] uncovered = [.. unbound.Where(bus => bus.PeakLoadMw != 0 || anySeries is null)];
        if (uncovered.Length > 0)
            RejectUncovered(uncovered, loadSeries);
        return [.. buses.Select(bus => bus with { Series = seriesByBus.GetValueOrDefault(bus.Id, anySeries ?? "") })];
    }

    private void RejectUncovered(Bus[] buses, LoadSeries? loadSeries)
    {
        if (loadSeries is not null)
        {
            loadSeries.RejectUncovered(buses);
            return;
        }
        string ids = NameLists.FirstFew([.. buses.Select(bus => bus.Id)]);
        findings.Reject(new InputPlace(sourceName), $"no series gives the load of bus {ids}. Add a load table.");
    }

    private ImmutableArray<Generator> BindUnits(
        ImmutableArray<Generator> units,
        HourlyTable? availability,
        GeneratorTable generators,
        PowerCurveTable curves
    )
    {
        Dictionary<string, string> seriesByUnit = [];
        if (availability is not null)
        {
            AvailabilitySeries availabilitySeries = new(availability, generators, curves, findings);
            (SeriesSet set, seriesByUnit) = availabilitySeries.Bind(units);
            sets.Add(set);
        }

        return [.. units.Select(unit => unit with { Series = SeriesOf(unit) })];

        string? SeriesOf(Generator unit) =>
            seriesByUnit.GetValueOrDefault(unit.Id) ?? InheritedSeries(unit, generators, availability);
    }

    /// <summary>
    /// The series of a unit that the availability table does not cover: an imported one, or null if it wants none or
    /// once it is reported that the table must give it.
    /// </summary>
    private string? InheritedSeries(Generator unit, GeneratorTable generators, HourlyTable? availability)
    {
        string? wanted = generators.NamedSeries.GetValueOrDefault(unit.Id) ?? unit.Series;
        if (wanted is null && generators.NamedCurves.ContainsKey(unit.Id))
            wanted = unit.Id;
        if (wanted is null)
            return null;
        if (ImportHasSeries && TryInherit(wanted))
            return wanted;

        if (!missingSeries.Add(wanted))
            return null;

        // What the table has is told once, with the first series that it lacks.
        string found = missingSeries.Count == 1 ? availability?.SeriesFound + availability?.Advice : "";
        findings.Reject(
            availability?.Place ?? new InputPlace(TableFinder.DefaultFile(HourlyTable.Availability)),
            $"unit {unit.Id} follows the series {Spelling.Quote(wanted)}, "
                + $"so a column {wanted}_pu, {wanted}_mw or {wanted}_ms is needed.{found}"
        );
        return null;
    }

    /// <summary>Whether the imported system has this series, which is then kept.</summary>
    private bool TryInherit(string series)
    {
        if (imported is null || !imported.System.WeatherYears[0].Series.ContainsKey(series))
            return false;
        inherited.Add(series);
        return true;
    }

    private ImmutableArray<WeatherYear> JoinSets(bool hasLoadTable)
    {
        // An import with no series has a year of constant load, which gives way to the years of any table.
        bool needsConstantLoad = !hasLoadTable && imported is { HasSeries: false } && sets.Count > 0;
        if (inherited.Count > 0 && !needsConstantLoad)
            sets.Insert(0, SeriesSet.Of(sourceName!, imported!.System.WeatherYears, inherited));

        ImmutableArray<WeatherYear> years = new SeriesJoin(sets, findings).ToWeatherYears();
        return needsConstantLoad ? [.. years.Select(WithConstantLoad)] : years;
    }

    private WeatherYear WithConstantLoad(WeatherYear year)
    {
        int hours = sets[0].Years.First(part => part.Name == year.Name).Hours;
        ImmutableArray<double> ones = [.. Enumerable.Repeat(1.0, hours)];
        return year with { Series = year.Series.SetItems(inherited.Select(name => KeyValuePair.Create(name, ones))) };
    }

    private void WarnOfOddYears(ImmutableArray<WeatherYear> years, ImmutableArray<Bus> buses)
    {
        int hours = years[0].Hours;
        string[] loadNames = [.. buses.Select(bus => bus.Series).Distinct()];
        if (!YearLength.IsWhole(hours))
        {
            findings.Warn(
                sets[0].Place,
                $"the series has {hours} hours, so every index \"per year\" is per {hours} hours."
            );
        }
        else if (years.All(year => loadNames.All(name => IsConstant(year.Series[name]))))
        {
            findings.Warn(
                default,
                "The load is constant: every hour of the year has the same, which for a peak load overstates the risk. "
                    + "A load table can give it a shape."
            );
        }

        static bool IsConstant(ImmutableArray<double> series) => !series.AsSpan().ContainsAnyExcept(series[0]);
    }
}
