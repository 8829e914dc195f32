using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Operating;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>The generating units, and the farms of identical ones.</summary>
internal sealed class GeneratorTable(BusTable buses, Inventory inventory, OutageLedger outages)
{
    private static readonly Column Bus = new("bus", IsText: true) { OtherHeadings = BusTable.OtherHeadings };
    private static readonly Column Capacity = new("capacity_mw")
    {
        OtherHeadings =
            "capacity pmax net_capacity installed_capacity rated_capacity max_capacity nameplate_capacity icap p_nom "
            + "size_mw rating_mw unit_size_mw rated_power_mw max_output_mw nameplate_mw max_mw max_p_mw pgmax",
    };
    private static readonly Column Count = new("count", ColumnUse.Optional)
    {
        OtherHeadings = "number_of_units no_of_units unit_count num_units",
    };
    private static readonly Column Series = new("series", ColumnUse.Optional, IsText: true);
    private static readonly Column PowerCurve = new("power_curve", ColumnUse.Optional, IsText: true);
    private static readonly Column MaintenanceWeeks = new("maintenance_weeks", ColumnUse.Optional);

    private readonly List<(string Id, Row Row)> dueForMaintenance = [];

    public static TableSchema Schema { get; } =
        new(
            "generators",
            [
                Inventory.Id,
                Bus,
                Capacity,
                Count,
                .. OutageColumns.All,
                Series,
                PowerCurve,
                MaintenanceWeeks,
                .. OperatingTable.Columns,
                .. AcColumns.OfUnits,
                Inventory.Name,
                new("type", ColumnUse.Descriptive, IsText: true),
            ]
        );

    /// <summary>The series that units name, by unit.</summary>
    public Dictionary<string, string> NamedSeries { get; } = [];

    /// <summary>The power curves that units name, by unit.</summary>
    public Dictionary<string, string> NamedCurves { get; } = [];

    public Generator Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.Generator);
        string bus = buses.ReadReference(row, Bus, $"unit {item.Id} is at");
        double capacityMw = row.Number(Capacity, 0, InputLimits.MostMw) ?? 0;
        row.WarnOfGapMarker(Capacity, capacityMw);
        Generator unit = new(item.Id, bus, capacityMw)
        {
            Reactive = AcColumns.ReadRange(row),
            Count = row.WholeNumber(Count, 1, InputLimits.MostUnitsInFarm) ?? 1,
        };
        outages.Read(row, item);

        if (row.Text(Series) is { } series)
            NamedSeries[unit.Id] = series;
        if (row.Text(PowerCurve) is { } curve)
            NamedCurves[unit.Id] = curve;
        if (row.RawText(MaintenanceWeeks) is not ("" or "0"))
            dueForMaintenance.Add((unit.Id, row));
        return OperatingTable.Add(unit, row);
    }

    /// <summary>Warns at the first unit that has weeks of maintenance but no dates for them.</summary>
    public void WarnOfUndatedMaintenance(PowerSystem system)
    {
        HashSet<string> dated = [.. system.Generators.Where(unit => !unit.Maintenance.IsEmpty).Select(unit => unit.Id)];
        foreach ((string id, Row row) in dueForMaintenance)
        {
            if (dated.Contains(id))
                continue;
            row.Warn(
                MaintenanceWeeks,
                "planned maintenance is not modelled from a number of weeks. Give its dates in a maintenance table."
            );
            return;
        }
    }
}
