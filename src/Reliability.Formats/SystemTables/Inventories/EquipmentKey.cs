using Reliability.Core.Model;

namespace Reliability.Formats.SystemTables.Inventories;

/// <summary>
/// Names one item of equipment. Items of different kinds may share an id, except that a branch and a link may not.
/// </summary>
internal readonly record struct EquipmentKey(EquipmentKind Kind, string Id)
{
    public string KindName => NameOf(Kind);

    public static EquipmentKey Of(Generator unit) => new(EquipmentKind.Generator, unit.Id);

    public static EquipmentKey Of(Branch branch) => new(EquipmentKind.Branch, branch.Id);

    public static EquipmentKey Of(DcLink link) => new(EquipmentKind.Link, link.Id);

    public static EquipmentKey Of(Store store) => new(EquipmentKind.Store, store.Id);

    public static EquipmentKey Of(TimeLimited resource) => new(EquipmentKind.TimeLimited, resource.Id);

    /// <summary>Every item of a system, with its outage data.</summary>
    public static IEnumerable<(EquipmentKey Item, OutageModel? Outage)> AllOf(PowerSystem system) =>
        [
            .. system.Generators.Select(unit => (Of(unit), unit.Outage)),
            .. system.Branches.Select(branch => (Of(branch), branch.Outage)),
            .. system.Links.Select(link => (Of(link), link.Outage)),
            .. system.Stores.Select(store => (Of(store), store.Outage)),
            .. system.TimeLimited.Select(resource => (Of(resource), resource.Outage)),
        ];

    public static string NameOf(EquipmentKind kind) =>
        kind == EquipmentKind.TimeLimited ? "time-limited resource" : kind.ToString().ToLowerInvariant();

    /// <summary>Such as "3 generators and 1 branch".</summary>
    public static string Count(IEnumerable<EquipmentKey> items)
    {
        var byKind = items.GroupBy(item => item.Kind).OrderBy(ofKind => ofKind.Key);
        return string.Join(" and ", byKind.Select(ofKind => Count(ofKind.Count(), ofKind.Key)));
    }

    public override string ToString() => $"{KindName} {Id}";

    private static string Count(int count, EquipmentKind kind)
    {
        string singular = NameOf(kind);
        string plural = kind == EquipmentKind.Branch ? "branches" : $"{singular}s";
        return $"{count} {(count == 1 ? singular : plural)}";
    }
}
