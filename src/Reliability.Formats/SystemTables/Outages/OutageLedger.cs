using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>Gathers each item's outage data: from the outage table, or else its own row or file, or else typical values.</summary>
internal sealed class OutageLedger(Inventory inventory, Findings findings)
{
    // Null is for an item that never fails. One with no data has no entry.
    private readonly Dictionary<EquipmentKey, OutageModel?> known = [];

    public static TableSchema Schema { get; } =
        new(
            "outages",
            [Inventory.Id, Inventory.Kind, .. OutageColumns.All, new("name", ColumnUse.Descriptive, IsText: true)]
        );

    public void Add(EquipmentKey item, OutageModel? outage) => known[item] = outage;

    public void ReadOwn(Row row, EquipmentKey item)
    {
        if (OutageColumns.AreGiven(row))
            Add(item, OutageColumns.Read(row));
    }

    public void Join(Table table)
    {
        Dictionary<EquipmentKey, int?> lines = [];
        List<string> replaced = [];
        foreach (Row row in table.Rows)
        {
            if (inventory.Find(row, Enum.GetValues<EquipmentKind>()) is not { } item)
                continue;
            if (!lines.TryAdd(item, row.Place.Line))
            {
                row.Reject(Inventory.Id, $"{item} is already on line {lines[item]}.");
                continue;
            }

            bool hadData = known.TryGetValue(item, out OutageModel? before);
            ReadOwn(row, item);
            if (hadData && known[item] != before)
                replaced.Add(item.Id);
        }
        if (replaced.Count > 0)
            findings.Warn(table.Place, $"it replaces other outage data of {Spelling.Some(replaced)}.");
    }

    /// <summary>The items with no data. A unit with no capacity needs none.</summary>
    public List<EquipmentKey> Lacking(PowerSystem system) =>
        [
            .. EquipmentKey
                .AllOf(system with { Generators = system.Generators.RemoveAll(unit => unit.CapacityMw == 0) })
                .Select(entry => entry.Item)
                .Where(item => !known.ContainsKey(item)),
        ];

    /// <summary>There are no typical values for stores and time-limited resources. Returns the sentence that says so; null if all have data.</summary>
    public string? AssumeResourcesNeverFail(PowerSystem system)
    {
        List<EquipmentKey> lacking = Lacking(system)
            .FindAll(item => item.Kind is EquipmentKind.Store or EquipmentKind.TimeLimited);
        lacking.ForEach(item => Add(item, null));
        return lacking.Count == 0
            ? null
            : $"With no outage data, these are assumed never to fail: {Spelling.Some([.. lacking.Select(item => item.ToString())])}.";
    }

    public PowerSystem Apply(PowerSystem system) =>
        system with
        {
            Generators =
            [
                .. system.Generators.Select(unit => unit with { Outage = Of(EquipmentKind.Generator, unit.Id) }),
            ],
            Branches =
            [
                .. system.Branches.Select(branch => branch with { Outage = Of(EquipmentKind.Branch, branch.Id) }),
            ],
            Links = [.. system.Links.Select(link => link with { Outage = Of(EquipmentKind.Link, link.Id) })],
            Stores = [.. system.Stores.Select(store => store with { Outage = Of(EquipmentKind.Store, store.Id) })],
            TimeLimited =
            [
                .. system.TimeLimited.Select(resource =>
                    resource with
                    {
                        Outage = Of(EquipmentKind.TimeLimited, resource.Id),
                    }
                ),
            ],
        };

    private OutageModel? Of(EquipmentKind kind, string id) => known.GetValueOrDefault(new(kind, id));
}
