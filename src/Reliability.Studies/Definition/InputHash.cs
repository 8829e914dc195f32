using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Reliability.Core.Model;
using static System.FormattableString;

namespace Reliability.Studies.Definition;

/// <summary>Fingerprints a power system's data, whatever the order of its rows.</summary>
/// <remarks>
/// Each table is written as lines of text, which are sorted and hashed. Results record the hash, so the words, the
/// cells and the order of the tables must stay as they are. A new table must have no rows for a system without it.
/// </remarks>
internal static class InputHash
{
    public static string Of(PowerSystem system)
    {
        using IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (IEnumerable<string> table in Tables(system))
        {
            foreach (string row in table.Order(StringComparer.Ordinal))
                AddLine(hash, row);
        }
        foreach (WeatherYear year in system.WeatherYears.OrderBy(year => year.Name, StringComparer.Ordinal))
            AddWeather(hash, year);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    private static IEnumerable<string>[] Tables(PowerSystem system) =>
        [
            [Row("base", system.BaseMva)],
            system.Buses.Select(BusRow),
            system.Generators.Select(UnitRow),
            system.Generators.SelectMany(DerateRows),
            system.Generators.SelectMany(unit => MaintenanceRows("unit maintenance", unit.Id, unit.Maintenance)),
            system.Branches.Select(BranchRow),
            system.Branches.SelectMany(branch => MaintenanceRows("branch maintenance", branch.Id, branch.Maintenance)),
            system.Links.Select(LinkRow),
            system.CommonModes.SelectMany(CommonModeRows),
            system.Generators.Where(unit => unit.Plant is not null).Select(PlantRow),
            system.Generators.SelectMany(EmissionRows),
            system.EmissionCaps.Select(EmissionCapRow),
            system.TimeLimited.Select(TimeLimitedRow),
            system.Stores.Select(StoreRow),
            system.Generators.Where(unit => unit.Operating is not null).Select(OperatingRow),
            system.Forecast.Select(ForecastRow),
            system.Buses.Where(bus => bus.Ac != default).Select(BusAcRow),
            system.Generators.Where(unit => unit.Reactive is not null).Select(UnitAcRow),
            system.Branches.Where(branch => branch.Ac != default).Select(BranchAcRow),
        ];

    private static void AddLine(IncrementalHash hash, string line) =>
        hash.AppendData(Encoding.UTF8.GetBytes(line + "\n"));

    /// <summary>The values of a series are hashed as they lie in memory.</summary>
    private static void AddWeather(IncrementalHash hash, WeatherYear year)
    {
        AddLine(hash, Row("weather", year.Name, year.Probability));
        foreach (string name in year.Series.Keys.Order(StringComparer.Ordinal))
        {
            ImmutableArray<double> values = year.Series[name];
            AddLine(hash, Row("series", name, values.Length));
            hash.AppendData(MemoryMarshal.AsBytes(values.AsSpan()));
        }
    }

    private static string Row(string table, params object?[] cells) => $"{table} {Cells(cells)}";

    /// <summary>Tabs stand between the cells, and a null is an empty cell.</summary>
    private static string Cells(params object?[] cells) =>
        string.Join('\t', cells.Select(cell => Invariant($"{cell}")));

    private static string OutageCells(OutageModel? outage) => Cells(outage?.MttfHours, outage?.MttrHours);

    private static string BusRow(Bus bus) => Row("bus", bus.Id, bus.PeakLoadMw, bus.Series, bus.Priority, bus.Area);

    private static string UnitRow(Generator unit) =>
        Row("unit", unit.Id, unit.Bus, unit.CapacityMw, OutageCells(unit.Outage), unit.Series, unit.Count);

    private static IEnumerable<string> DerateRows(Generator unit) =>
        unit.Derates.Select(derate => Row("derate", unit.Id, derate.LostMw, derate.Probability, derate.RepairHours));

    private static IEnumerable<string> MaintenanceRows(string table, string id, ImmutableArray<HourRange> ranges) =>
        ranges.Select(range => Row(table, id, range.First, range.Count));

    private static string BranchRow(Branch branch)
    {
        string ends = Cells(branch.From, branch.To);
        string ratings = Cells(branch.RatingMw, branch.LongTermMw, branch.ShortTermMw);
        string transformer = Cells(branch.Tap, branch.ShiftDegrees);
        return Row("branch", branch.Id, ends, branch.ReactancePu, ratings, transformer, OutageCells(branch.Outage));
    }

    private static string LinkRow(DcLink link) =>
        Row("link", link.Id, link.From, link.To, link.MinMw, link.MaxMw, OutageCells(link.Outage));

    private static IEnumerable<string> CommonModeRows(CommonMode mode) =>
        mode.Branches.Select(branch => Row("common mode", mode.Id, branch, OutageCells(mode.Outage)));

    private static string PlantRow(Generator unit) => Row("plant", unit.Id, unit.Plant);

    private static IEnumerable<string> EmissionRows(Generator unit) =>
        unit.Emissions.Select(point => Row("emission", unit.Id, point.Pollutant, point.Mw, point.PerHour));

    private static string EmissionCapRow(EmissionCap cap) => Row("emission cap", cap.Plant, cap.Pollutant, cap.PerHour);

    private static string TimeLimitedRow(TimeLimited resource)
    {
        string limits = Cells(resource.HoursPerDay, resource.IsContinuous, resource.CallsPerDay, resource.CallsPerYear);
        string outage = OutageCells(resource.Outage);
        return Row("time-limited", resource.Id, resource.Bus, resource.CapacityMw, limits, outage);
    }

    private static string StoreRow(Store store)
    {
        string size = Cells(store.DischargeMw, store.ChargeMw, store.EnergyMwh);
        string outage = OutageCells(store.Outage);
        return Row("store", store.Id, store.Bus, size, store.Efficiency, store.InitialCharge, outage);
    }

    private static string OperatingRow(Generator unit)
    {
        OperatingData data = unit.Operating!;
        string running = Cells(data.Priority, data.MinMw, data.RampMwPerMinute, data.TripsPerYear);
        string cost = Cells(data.Cost?.PerHour, data.Cost?.PerMwh, data.Cost?.PerMw2Hour);
        return Row("operating", unit.Id, running, cost, data.OutputMw);
    }

    private static string ForecastRow(ForecastHour hour) => Row("forecast", hour.Hour, hour.LoadMw, hour.WindMw);

    private static string BusAcRow(Bus bus)
    {
        string shunt = Cells(bus.Ac.ShuntMw, bus.Ac.ShuntMvar);
        string voltages = Cells(bus.Ac.MinVoltagePu, bus.Ac.MaxVoltagePu);
        string support = Cells(bus.Ac.Support.Least, bus.Ac.Support.Most);
        return Row("bus AC", bus.Id, bus.Ac.PeakLoadMvar, shunt, voltages, support);
    }

    private static string UnitAcRow(Generator unit) =>
        Row("unit AC", unit.Id, unit.Reactive?.Least, unit.Reactive?.Most);

    private static string BranchAcRow(Branch branch)
    {
        BranchAc ac = branch.Ac;
        return Row("branch AC", branch.Id, ac.ResistancePu, ac.ChargingPu, ac.FromShuntPu, ac.ToShuntPu);
    }
}
