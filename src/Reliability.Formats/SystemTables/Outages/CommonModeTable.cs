using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>The causes that take out several branches at once.</summary>
internal static class CommonModeTable
{
    private static readonly Column Branches = new("branches", IsText: true);

    public static TableSchema Schema { get; } =
        new("common_modes", [Inventory.Id, Branches, .. OutageColumns.All, Inventory.Name]);

    /// <summary>
    /// Adds the causes that can have an effect. One that never strikes, or whose branches are all out of service, is
    /// left out.
    /// </summary>
    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        IdColumn ids = new(Inventory.Id);
        List<CommonMode> modes = [];
        foreach (Row row in rows)
        {
            string id = ids.Read(row);
            ImmutableArray<string> branches = ReadBranches(row, inventory);
            OutageModel? outage = OutageColumns.Read(row);
            if (outage is not null && !branches.IsEmpty)
                modes.Add(new CommonMode(id, branches, outage));
        }
        return system with { CommonModes = system.CommonModes.AddRange(modes) };
    }

    /// <summary>Those of a row's branches that are in service.</summary>
    private static ImmutableArray<string> ReadBranches(Row row, Inventory inventory)
    {
        string[] named = IdColumn.Split(row.Text(Branches) ?? "");
        foreach ((string branch, int count) in named.CountBy(branch => branch))
        {
            if (count > 1)
                row.Reject(Branches, $"{Spelling.Quote(branch)} is listed more than once.");
        }
        return [.. named.Where(branch => inventory.Find(row, Branches, branch, EquipmentKind.Branch) is not null)];
    }
}
