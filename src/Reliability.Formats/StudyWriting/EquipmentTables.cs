using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables;
using Reliability.Formats.SystemTables.Emissions;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Operating;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.SystemTables.Series;
using Reliability.Formats.Tables;
using static Reliability.Formats.StudyWriting.OutputCell;

namespace Reliability.Formats.StudyWriting;

/// <summary>
/// A system's equipment as the tables of a study. Optional tables and columns with nothing to say are left out.
/// </summary>
internal sealed class EquipmentTables(PowerSystem system, SystemNotes notes)
{
    private readonly HashSet<EquipmentKey> lacking = [.. notes.LackingOutages.Select(entry => entry.Item)];

    public IEnumerable<OutputTable> All()
    {
        OutputTable[] tables =
        [
            OutputTable.Of(BusTable.Schema, system.Buses.Select(BusRow)),
            OutputTable.Of(GeneratorTable.Schema, system.Generators.Select(GeneratorRow)),
            OutputTable.Of(BranchTable.Schema, system.Branches.Select(BranchRow)),
            OutputTable.Of(LinkTable.Schema, system.Links.Select(LinkRow)),
            OutputTable.Of(StorageTable.Schema, system.Stores.Select(StoreRow)),
            OutputTable.Of(TimeLimitedTable.Schema, system.TimeLimited.Select(TimeLimitedRow)),
            OutputTable.Of(DerateTable.Schema, system.Generators.SelectMany(unit => unit.Derates, DerateRow)),
            OutputTable.Of(MaintenanceTable.Schema, MaintenanceRows()),
            OutputTable.Of(CommonModeTable.Schema, system.CommonModes.Select(CommonModeRow)),
            OutputTable.Of(ForecastTable.Schema, system.Forecast.Select(ForecastRow)),
            OutputTable.Of(EmissionTable.Schema, system.Generators.SelectMany(unit => unit.Emissions, EmissionRow)),
            OutputTable.Of(EmissionCapTable.Schema, system.EmissionCaps.Select(EmissionCapRow)),
        ];
        return tables.Where(table => table.HasRows || SystemReader.Essential.Contains(table.Schema));
    }

    private OutputCell[] BusRow(Bus bus) =>
        [
            new("bus", bus.Id),
            new("peak_load_mw", bus.PeakLoadMw),
            new("priority", bus.Priority, usual: "0"),
            Optional("area", bus.Area),
            new("series", LoadSeries.NameInTable(bus.Series), usual: HourlyTable.SystemLoad),
            Optional("kv", notes.BusKv.TryGetValue(bus.Id, out double kv) ? kv : null),
            .. OptionalCells(AcColumns.Cells(bus.Ac)),
        ];

    private OutputCell[] GeneratorRow(Generator unit) =>
        [
            new("id", unit.Id),
            new("bus", unit.Bus),
            new("capacity_mw", unit.CapacityMw),
            new("count", unit.Count, usual: "1"),
            .. OutageCellsUnlessLacking(EquipmentKey.Of(unit), unit.Outage),
            Optional("series", unit.Series),
            .. OptionalCells(OperatingTable.Cells(unit.Operating)),
            .. OptionalCells(AcColumns.Cells(unit.Reactive)),
        ];

    private OutputCell[] BranchRow(Branch branch) =>
        [
            new("id", branch.Id),
            new("from", branch.From),
            new("to", branch.To),
            new("x_pu", branch.ReactancePu),
            new("rating_mva", double.IsFinite(branch.RatingMw) ? branch.RatingMw : 0),
            Optional("long_term_mva", EmergencyRating(branch.LongTermMw)),
            Optional("short_term_mva", EmergencyRating(branch.ShortTermMw)),
            .. OutageCellsUnlessLacking(EquipmentKey.Of(branch), branch.Outage),
            new("tap", branch.Tap, usual: "1"),
            new("shift_deg", branch.ShiftDegrees, usual: "0"),
            new("type", notes.Transformers.Contains(branch.Id) ? BranchTable.TransformerType : BranchTable.LineType),
            .. OptionalCells(AcColumns.Cells(branch.Ac)),
        ];

    private OutputCell[] LinkRow(DcLink link) =>
        [
            new("id", link.Id),
            new("from", link.From),
            new("to", link.To),
            new("min_mw", link.MinMw),
            new("max_mw", link.MaxMw),
            .. OutageCellsUnlessLacking(EquipmentKey.Of(link), link.Outage),
        ];

    private static OutputCell[] StoreRow(Store store) =>
        [
            new("id", store.Id),
            new("bus", store.Bus),
            new("discharge_mw", store.DischargeMw),
            new("charge_mw", store.ChargeMw),
            new("energy_mwh", store.EnergyMwh),
            new("efficiency", store.Efficiency),
            new("initial_charge", store.InitialCharge),
            .. OutageCells(store.Outage),
        ];

    private static OutputCell[] TimeLimitedRow(TimeLimited resource) =>
        [
            new("id", resource.Id),
            new("bus", resource.Bus),
            new("capacity_mw", resource.CapacityMw),
            new("hours_per_day", resource.HoursPerDay),
            new("continuous", resource.IsContinuous ? "true" : "false"),
            Optional("calls_per_day", resource.CallsPerDay),
            Optional("calls_per_year", resource.CallsPerYear),
            .. OutageCells(resource.Outage),
        ];

    private static OutputCell[] DerateRow(Generator unit, Derate derate) =>
        [
            new("id", unit.Id),
            new("lost_mw", derate.LostMw),
            new("probability", derate.Probability),
            new("mttr_h", derate.RepairHours),
        ];

    private IEnumerable<OutputCell[]> MaintenanceRows()
    {
        foreach (Generator unit in system.Generators)
        {
            foreach (HourRange hours in unit.Maintenance)
                yield return MaintenanceRow(EquipmentKey.Of(unit), hours);
        }
        foreach (Branch branch in system.Branches)
        {
            foreach (HourRange hours in branch.Maintenance)
                yield return MaintenanceRow(EquipmentKey.Of(branch), hours);
        }
    }

    // The table counts hours from 1, and the model from 0.
    private static OutputCell[] MaintenanceRow(EquipmentKey item, HourRange hours) =>
        [
            new("id", item.Id),
            new("kind", item.KindName),
            new("first_hour", hours.First + 1),
            new("last_hour", hours.First + hours.Count),
        ];

    private static OutputCell[] CommonModeRow(CommonMode mode) =>
        [new("id", mode.Id), new("branches", IdColumn.Join(mode.Branches)), .. OutageCells(mode.Outage)];

    private static OutputCell[] ForecastRow(ForecastHour hour) =>
        [new("hour", hour.Hour), new("load_mw", hour.LoadMw), Optional("wind_mw", hour.WindMw)];

    private static OutputCell[] EmissionRow(Generator unit, EmissionPoint point) =>
        [
            new("id", unit.Id),
            Optional("plant", unit.Plant),
            new("pollutant", point.Pollutant),
            new("output_mw", point.Mw),
            new("per_hour", point.PerHour),
        ];

    private static OutputCell[] EmissionCapRow(EmissionCap cap) =>
        [new("plant", cap.Plant), new("pollutant", cap.Pollutant), new("per_hour", cap.PerHour)];

    /// <summary>An item that came with no outage data gets empty cells, for the user to fill in.</summary>
    private OutputCell[] OutageCellsUnlessLacking(EquipmentKey item, OutageModel? outage) =>
        lacking.Contains(item) ? [new("mttf_h", ""), new("mttr_h", "")] : OutageCells(outage);

    // These are the two numbers that the model holds, so they read back to the last digit.
    private static OutputCell[] OutageCells(OutageModel? outage) =>
        [new("mttf_h", outage?.MttfHours ?? 0), new("mttr_h", outage?.MttrHours ?? 0)];

    private static IEnumerable<OutputCell> OptionalCells(IEnumerable<(Column Column, double? Value)> cells) =>
        cells.Select(cell => Optional(cell.Column.Name, cell.Value));

    // In these columns 0 means that none is given, so no limit is written as one that no flow reaches.
    private static double? EmergencyRating(double? mw) => mw is double.PositiveInfinity ? InputLimits.MostMw : mw;
}
