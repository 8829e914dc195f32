using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>
/// Gathers each item's outage data: from the outage table, or else its own row or file, or else typical values.
/// </summary>
internal sealed class OutageLedger(Inventory inventory, Findings findings)
{
    // Null is for an item that never fails. One with no data has no entry.
    private readonly Dictionary<EquipmentKey, OutageModel?> known = [];

    public static TableSchema Schema { get; } =
        new("outages", [Inventory.Id, Inventory.Kind, .. OutageColumns.All, Inventory.Name]);

    public void Add(EquipmentKey item, OutageModel? outage) => known[item] = outage;

    /// <summary>Takes an item's outage data from a row, if the row has any.</summary>
    public void Read(Row row, EquipmentKey item)
    {
        if (OutageColumns.AreGiven(row))
            Add(item, OutageColumns.Read(row));
    }

    /// <summary>Reads the outage table, whose data replace any that an item already has.</summary>
    public void ReadTable(Table table)
    {
        Dictionary<EquipmentKey, int?> lineByItem = [];
        List<string> replaced = [];
        foreach (Row row in table.Rows)
        {
            if (inventory.Find(row, Enum.GetValues<EquipmentKind>()) is not { } item)
                continue;
            if (!lineByItem.TryAdd(item, row.Place.Line))
            {
                row.Reject(Inventory.Id, $"{item} is already on line {lineByItem[item]}.");
                continue;
            }

            bool hadData = known.TryGetValue(item, out OutageModel? before);
            Read(row, item);
            if (hadData && known[item] != before)
                replaced.Add(item.Id);
        }
        if (replaced.Count > 0)
            findings.Warn(table.Place, $"it replaces other outage data of {NameLists.FirstFew(replaced)}.");
    }

    /// <summary>The items with no data. A unit with no capacity needs none.</summary>
    public List<EquipmentKey> Lacking(PowerSystem system)
    {
        PowerSystem inNeed = system with { Generators = system.Generators.RemoveAll(unit => unit.CapacityMw == 0) };
        IEnumerable<EquipmentKey> items = EquipmentKey.AllOf(inNeed).Select(entry => entry.Item);
        return [.. items.Where(item => !known.ContainsKey(item))];
    }

    /// <summary>
    /// Takes it that stores and time-limited resources with no data never fail, since there are no typical values for
    /// them. Returns the sentence that says so; null if they all have data.
    /// </summary>
    public string? AssumeResourcesNeverFail(PowerSystem system)
    {
        EquipmentKey[] resources =
        [
            .. Lacking(system).Where(item => item.Kind is EquipmentKind.Store or EquipmentKind.TimeLimited),
        ];
        if (resources.Length == 0)
            return null;

        foreach (EquipmentKey resource in resources)
            Add(resource, outage: null);
        string[] names = [.. resources.Select(resource => resource.ToString())];
        return $"With no outage data, these are assumed never to fail: {NameLists.FirstFew(names)}.";
    }

    /// <summary>The system with the data that have been gathered.</summary>
    public PowerSystem Apply(PowerSystem system)
    {
        var generators = system.Generators.Select(unit => unit with { Outage = Find(EquipmentKey.Of(unit)) });
        var branches = system.Branches.Select(branch => branch with { Outage = Find(EquipmentKey.Of(branch)) });
        var links = system.Links.Select(link => link with { Outage = Find(EquipmentKey.Of(link)) });
        var stores = system.Stores.Select(store => store with { Outage = Find(EquipmentKey.Of(store)) });
        var timeLimited = system.TimeLimited.Select(item => item with { Outage = Find(EquipmentKey.Of(item)) });
        return system with
        {
            Generators = [.. generators],
            Branches = [.. branches],
            Links = [.. links],
            Stores = [.. stores],
            TimeLimited = [.. timeLimited],
        };
    }

    private OutageModel? Find(EquipmentKey item) => known.GetValueOrDefault(item);
}
