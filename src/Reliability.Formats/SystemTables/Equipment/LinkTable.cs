using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>The DC links. With no least flow, a link carries as much one way as the other.</summary>
internal sealed class LinkTable(BusTable buses, Inventory inventory, OutageLedger outages)
{
    private static readonly Column From = new("from", IsText: true);
    private static readonly Column To = new("to", IsText: true);
    private static readonly Column Most = new("max_mw");
    private static readonly Column Least = new("min_mw", ColumnUse.Optional);

    public static TableSchema Schema { get; } =
        new(
            "links",
            [
                Inventory.Id,
                From,
                To,
                Most,
                Least,
                .. OutageColumns.All,
                new("name", ColumnUse.Descriptive, IsText: true),
            ]
        );

    public DcLink Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.Link);
        (string from, string to) = buses.Ends(row, From, To, item);
        double mostMw = row.Number(Most, 0, InputLimits.MostMw) ?? 0;
        outages.ReadOwn(row, item);
        return new DcLink(item.Id, from, to, row.Number(Least, -InputLimits.MostMw, 0) ?? 0 - mostMw, mostMw);
    }
}
