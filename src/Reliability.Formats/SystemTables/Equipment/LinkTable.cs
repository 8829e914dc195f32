using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>The DC links. With no least flow, a link carries as much one way as the other.</summary>
internal sealed class LinkTable(BusTable buses, Inventory inventory, OutageLedger outages)
{
    private static readonly Column From = new("from", IsText: true) { OtherHeadings = BusTable.OtherHeadingsOfStart };
    private static readonly Column To = new("to", IsText: true) { OtherHeadings = BusTable.OtherHeadingsOfEnd };
    private static readonly Column MaxFlow = new("max_mw") { OtherHeadings = "capacity_mw pmax rating_mw limit_mw" };
    private static readonly Column MinFlow = new("min_mw", ColumnUse.Optional);

    public static TableSchema Schema { get; } =
        new("links", [Inventory.Id, From, To, MaxFlow, MinFlow, .. OutageColumns.All, Inventory.Name]);

    public DcLink Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.Link);
        (string from, string to) = buses.ReadEnds(row, From, To, item);
        double maxMw = row.Number(MaxFlow, 0, InputLimits.MostMw) ?? 0;
        outages.Read(row, item);

        // Subtracting from 0, unlike negating, never gives -0.
        double minMw = row.Number(MinFlow, -InputLimits.MostMw, 0) ?? (0 - maxMw);
        return new DcLink(item.Id, from, to, minMw, maxMw);
    }
}
