using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>
/// The stores. By default one charges as fast as it discharges, loses nothing, and starts each year full.
/// </summary>
internal sealed class StorageTable(BusTable buses, Inventory inventory, OutageLedger outages)
{
    private static readonly Column Bus = new("bus", IsText: true) { OtherHeadings = BusTable.OtherHeadings };
    private static readonly Column Discharge = new("discharge_mw") { OtherHeadings = "power_mw capacity_mw pmax" };
    private static readonly Column Charge = new("charge_mw", ColumnUse.Optional);
    private static readonly Column Energy = new("energy_mwh")
    {
        OtherHeadings = "capacity_mwh energy_capacity_mwh storage_capacity_mwh",
    };
    private static readonly Column Efficiency = new("efficiency", ColumnUse.Optional)
    {
        Unit = Units.PerUnit,
        OtherHeadings = "round_trip_efficiency rte",
    };
    private static readonly Column InitialCharge = new("initial_charge", ColumnUse.Optional)
    {
        Unit = Units.PerUnit,
        OtherHeadings = "initial_soc initial_state_of_charge",
    };

    public static TableSchema Schema { get; } =
        new(
            "storage",
            [
                Inventory.Id,
                Bus,
                Discharge,
                Charge,
                Energy,
                Efficiency,
                InitialCharge,
                .. OutageColumns.All,
                Inventory.Name,
            ]
        );

    public Store Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.Store);
        string bus = buses.ReadReference(row, Bus, $"{item} is at");
        double dischargeMw = row.Number(Discharge, 0, InputLimits.MostMw) ?? 0;
        outages.Read(row, item);
        double chargeMw = row.Number(Charge, 0, InputLimits.MostMw) ?? dischargeMw;
        double energyMwh = row.Number(Energy, 0, InputLimits.MostMw) ?? 0;
        return new Store(item.Id, bus, dischargeMw, chargeMw, energyMwh)
        {
            Efficiency = ReadShare(row, Efficiency, InputLimits.LeastEfficiency),
            InitialCharge = ReadShare(row, InitialCharge, least: 0),
        };
    }

    private static double ReadShare(Row row, Column column, double least)
    {
        double share = row.Number(column, least) ?? 1;
        if (share > 1)
            row.Reject(column, $"{row.Shown(column)} is more than 1. A share of 85 % is written 0.85.");
        return share;
    }
}
