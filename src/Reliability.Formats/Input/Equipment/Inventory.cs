using Reliability.Core.Model;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.Input.Equipment;

internal enum ItemKind
{
    Generator,
    Branch,
    Link,
    Store,
    TimeLimited,
}

/// <summary>One piece of equipment. Those of different kinds may share an id, but for a branch and a link.</summary>
internal readonly record struct Item(ItemKind Kind, string Id)
{
    public string KindName => NameOf(Kind);

    public static string NameOf(ItemKind kind) =>
        kind == ItemKind.TimeLimited ? "time-limited resource" : kind.ToString().ToLowerInvariant();

    public static IEnumerable<(Item Item, OutageModel? Outage)> AllOf(PowerSystem system) =>
        [
            .. system.Generators.Select(unit => (new Item(ItemKind.Generator, unit.Id), unit.Outage)),
            .. system.Branches.Select(branch => (new Item(ItemKind.Branch, branch.Id), branch.Outage)),
            .. system.Links.Select(link => (new Item(ItemKind.Link, link.Id), link.Outage)),
            .. system.Stores.Select(store => (new Item(ItemKind.Store, store.Id), store.Outage)),
            .. system.TimeLimited.Select(resource => (new Item(ItemKind.TimeLimited, resource.Id), resource.Outage)),
        ];

    /// <summary>Such as "3 generators and 1 branch".</summary>
    public static string Count(IEnumerable<Item> items) =>
        string.Join(
            " and ",
            items
                .CountBy(item => item.Kind)
                .OrderBy(kind => kind.Key)
                .Select(kind =>
                    $"{kind.Value} {NameOf(kind.Key)}{(kind.Value == 1 ? "" : kind.Key == ItemKind.Branch ? "es" : "s")}"
                )
        );

    public override string ToString() => $"{KindName} {Id}";
}

/// <summary>The ids of a study's equipment, against which other tables check the ones they name.</summary>
/// <param name="outOfService">Ids that may be named, to no effect.</param>
internal sealed class Inventory(IReadOnlySet<string> outOfService)
{
    private static readonly ItemKind[] Kinds = Enum.GetValues<ItemKind>();

    private readonly Dictionary<Item, Place> places = [];

    public static Column Id { get; } = new("id", IsText: true);

    /// <summary>Tells apart two items of the same id.</summary>
    public static Column Kind { get; } = new("kind", ColumnUse.Optional, IsText: true);

    /// <summary>False once a table or an id was unreadable. An unknown id may then be a mere consequence, and is not reported.</summary>
    public bool IsComplete { get; set; } = true;

    public Place PlaceOf(Item item) => places[item];

    public void Add(Item item, Place place) => places[item] = place;

    /// <summary>Takes in the item that a row defines. A bad id becomes "?".</summary>
    public Item Define(Row row, ItemKind kind)
    {
        Item item = new(kind, row.Text(Id) ?? "?");
        Item rival =
            kind == ItemKind.Link && !places.ContainsKey(item) ? item with { Kind = ItemKind.Branch }
            : kind == ItemKind.Branch && !places.ContainsKey(item) ? item with { Kind = ItemKind.Link }
            : item;
        if (!row.Has(Id))
            IsComplete = false;
        else if (places.TryGetValue(rival, out Place first))
            row.Reject(
                Id,
                $"{Spelling.Quote(item.Id)} is already {(first.File == row.Place.File ? $"on line {first.Line}" : $"in {first.File}")}."
            );
        places.TryAdd(item, row.Place);
        return item;
    }

    /// <summary>The item that a row's id and kind name; null if it is out of service, or once the problem is reported.</summary>
    public Item? Find(Row row, params ItemKind[] allowed)
    {
        if (row.Text(Kind) is { } name)
        {
            string[] names = [.. allowed.Select(Item.NameOf)];
            allowed = Array.FindAll(allowed, kind => Spelling.Fold(Item.NameOf(kind)) == Spelling.Fold(name));
            if (allowed.Length == 0)
            {
                row.Reject(Kind, $"{Spelling.Quote(name)} is unknown. {Spelling.Suggest(name, names)}");
                return null;
            }
        }
        return row.Text(Id) is { } id ? Find(row, Id, id, allowed) : null;
    }

    public Item? Find(Row row, Column column, string id, params ItemKind[] allowed)
    {
        Item[] found = [.. allowed.Select(kind => new Item(kind, id)).Where(places.ContainsKey)];
        if (found.Length > 1)
            row.Reject(
                column,
                $"{Spelling.Quote(id)} is both a {found[0].KindName} and a {found[1].KindName}. Say which in a column {Kind.Name}."
            );
        else if (found.Length == 0 && IsComplete && !outOfService.Contains(id))
            row.Reject(
                column,
                $"the study has no {(allowed.Length == Kinds.Length ? "equipment" : string.Join(" or ", allowed.Select(Item.NameOf)))} {Spelling.Quote(id)}.{Hint(id)}"
            );
        return found is [Item only] ? only : null;
    }

    private string Hint(string id) =>
        Kinds
            .Select(kind => new Item(kind, id))
            .Where(places.ContainsKey)
            .Select(item => $" That is a {item.KindName}.")
            .FirstOrDefault()
        ?? (places.Count == 0 ? "" : $" Its ids are such as {Spelling.Quote(places.Keys.First().Id)}.");
}
