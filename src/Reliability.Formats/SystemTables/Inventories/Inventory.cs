using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Inventories;

/// <summary>The ids of a study's equipment, against which other tables check the ones they name.</summary>
/// <param name="outOfService">Ids that may be named, to no effect.</param>
internal sealed class Inventory(IReadOnlySet<string> outOfService)
{
    private static readonly EquipmentKind[] Kinds = Enum.GetValues<EquipmentKind>();

    private readonly Dictionary<EquipmentKey, InputPlace> places = [];

    public static Column Id { get; } = new("id", IsText: true);

    /// <summary>Tells apart two items of the same id.</summary>
    public static Column Kind { get; } = new("kind", ColumnUse.Optional, IsText: true);

    /// <summary>False once a table or an id was unreadable. An unknown id may then be a mere consequence, and is not reported.</summary>
    public bool IsComplete { get; set; } = true;

    public InputPlace PlaceOf(EquipmentKey item) => places[item];

    public void Add(EquipmentKey item, InputPlace place) => places[item] = place;

    /// <summary>Takes in the item that a row defines. A bad id becomes "?".</summary>
    public EquipmentKey Define(Row row, EquipmentKind kind)
    {
        EquipmentKey item = new(kind, row.Text(Id) ?? "?");
        EquipmentKey rival =
            kind == EquipmentKind.Link && !places.ContainsKey(item) ? item with { Kind = EquipmentKind.Branch }
            : kind == EquipmentKind.Branch && !places.ContainsKey(item) ? item with { Kind = EquipmentKind.Link }
            : item;
        if (!row.Has(Id))
            IsComplete = false;
        else if (places.TryGetValue(rival, out InputPlace first))
            row.Reject(
                Id,
                $"{Spelling.Quote(item.Id)} is already {(first.File == row.Place.File ? $"on line {first.Line}" : $"in {first.File}")}."
            );
        places.TryAdd(item, row.Place);
        return item;
    }

    /// <summary>The item that a row's id and kind name; null if it is out of service, or once the problem is reported.</summary>
    public EquipmentKey? Find(Row row, params EquipmentKind[] allowed)
    {
        if (row.Text(Kind) is { } name)
        {
            string[] names = [.. allowed.Select(EquipmentKey.NameOf)];
            allowed = Array.FindAll(allowed, kind => Spelling.Fold(EquipmentKey.NameOf(kind)) == Spelling.Fold(name));
            if (allowed.Length == 0)
            {
                row.Reject(Kind, $"{Spelling.Quote(name)} is unknown. {Spelling.Suggest(name, names)}");
                return null;
            }
        }
        return row.Text(Id) is { } id ? Find(row, Id, id, allowed) : null;
    }

    public EquipmentKey? Find(Row row, Column column, string id, params EquipmentKind[] allowed)
    {
        EquipmentKey[] found = [.. allowed.Select(kind => new EquipmentKey(kind, id)).Where(places.ContainsKey)];
        if (found.Length > 1)
            row.Reject(
                column,
                $"{Spelling.Quote(id)} is both a {found[0].KindName} and a {found[1].KindName}. Say which in a column {Kind.Name}."
            );
        else if (found.Length == 0 && IsComplete && !outOfService.Contains(id))
            row.Reject(
                column,
                $"the study has no {(allowed.Length == Kinds.Length ? "equipment" : string.Join(" or ", allowed.Select(EquipmentKey.NameOf)))} {Spelling.Quote(id)}.{Hint(id)}"
            );
        return found is [EquipmentKey only] ? only : null;
    }

    private string Hint(string id) =>
        Kinds
            .Select(kind => new EquipmentKey(kind, id))
            .Where(places.ContainsKey)
            .Select(item => $" That is a {item.KindName}.")
            .FirstOrDefault()
        ?? (places.Count == 0 ? "" : $" Its ids are such as {Spelling.Quote(places.Keys.First().Id)}.");
}
