using Reliability.Core.Model;

namespace Reliability.Formats.SystemTables.Inventories;

/// <summary>One piece of equipment. Those of different kinds may share an id, but for a branch and a link.</summary>
internal readonly record struct EquipmentKey(EquipmentKind Kind, string Id)
{
    public string KindName => NameOf(Kind);

    public static string NameOf(EquipmentKind kind) =>
        kind == EquipmentKind.TimeLimited ? "time-limited resource" : kind.ToString().ToLowerInvariant();

    public static IEnumerable<(EquipmentKey Item, OutageModel? Outage)> AllOf(PowerSystem system) =>
        [
            .. system.Generators.Select(unit => (new EquipmentKey(EquipmentKind.Generator, unit.Id), unit.Outage)),
            .. system.Branches.Select(branch => (new EquipmentKey(EquipmentKind.Branch, branch.Id), branch.Outage)),
            .. system.Links.Select(link => (new EquipmentKey(EquipmentKind.Link, link.Id), link.Outage)),
            .. system.Stores.Select(store => (new EquipmentKey(EquipmentKind.Store, store.Id), store.Outage)),
            .. system.TimeLimited.Select(resource =>
                (new EquipmentKey(EquipmentKind.TimeLimited, resource.Id), resource.Outage)
            ),
        ];

    /// <summary>Such as "3 generators and 1 branch".</summary>
    public static string Count(IEnumerable<EquipmentKey> items) =>
        string.Join(
            " and ",
            items
                .CountBy(item => item.Kind)
                .OrderBy(kind => kind.Key)
                .Select(kind =>
                    $"{kind.Value} {NameOf(kind.Key)}{(kind.Value == 1 ? "" : kind.Key == EquipmentKind.Branch ? "es" : "s")}"
                )
        );

    public override string ToString() => $"{KindName} {Id}";
}
