using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>The resources that run for so many hours a day, among them demand response.</summary>
internal sealed class TimeLimitedTable(BusTable buses, Inventory inventory, OutageLedger outages)
{
    private static readonly Column Bus = new("bus", IsText: true) { OtherHeadings = BusTable.OtherHeadings };
    private static readonly Column Capacity = new("capacity_mw") { OtherHeadings = "capacity pmax" };
    private static readonly Column Hours = new("hours_per_day") { Unit = Units.Hour };
    private static readonly Column Continuous = new("continuous", ColumnUse.Optional, IsText: true);
    private static readonly Column CallsPerDay = new("calls_per_day", ColumnUse.Optional);
    private static readonly Column CallsPerYear = new("calls_per_year", ColumnUse.Optional);

    public static TableSchema Schema { get; } =
        new(
            "time_limited",
            [
                Inventory.Id,
                Bus,
                Capacity,
                Hours,
                Continuous,
                CallsPerDay,
                CallsPerYear,
                .. OutageColumns.All,
                Inventory.Name,
            ]
        );

    public TimeLimited Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.TimeLimited);
        outages.Read(row, item);
        string bus = buses.ReadReference(row, Bus, $"{item} is at");
        double capacityMw = row.Number(Capacity, 0, InputLimits.MostMw) ?? 0;
        double hoursPerDay = row.Number(Hours, 0, Calendar.HoursPerDay) ?? 0;
        return new TimeLimited(item.Id, bus, capacityMw, hoursPerDay)
        {
            IsContinuous = row.Boolean(Continuous) ?? false,
            CallsPerDay = ReadCalls(row, CallsPerDay),
            CallsPerYear = ReadCalls(row, CallsPerYear),
        };
    }

    // A 0 is warned of because elsewhere, as in a branch's rating, it stands for no limit.
    private static int? ReadCalls(Row row, Column column)
    {
        int? calls = row.WholeNumber(column, 0);
        if (calls == 0)
            row.Warn(column, "with 0 calls it is never used. For no limit, leave the cell empty.");
        return calls;
    }
}
