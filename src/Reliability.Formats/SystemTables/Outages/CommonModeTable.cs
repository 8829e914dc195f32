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
        new(
            "common_modes",
            [Inventory.Id, Branches, .. OutageColumns.All, new("name", ColumnUse.Descriptive, IsText: true)]
        );

    /// <summary>Those that can happen: a cause that never strikes, or whose branches are all out of service, has no effect.</summary>
    public static IEnumerable<CommonMode> Read(IReadOnlyList<Row> rows, Inventory inventory)
    {
        IdColumn ids = new(Inventory.Id);
        foreach (Row row in rows)
        {
            string id = ids.Read(row);
            string[] named = IdColumn.Split(row.Text(Branches) ?? "");
            foreach ((string branch, _) in named.CountBy(branch => branch).Where(listed => listed.Value > 1))
                row.Reject(Branches, $"{Spelling.Quote(branch)} is listed more than once.");

            ImmutableArray<string> branches =
            [
                .. named.Where(branch => inventory.Find(row, Branches, branch, EquipmentKind.Branch) is not null),
            ];
            if (OutageColumns.Read(row) is { } outage && !branches.IsEmpty)
                yield return new CommonMode(id, branches, outage);
        }
    }
}
