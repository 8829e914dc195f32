using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Inventories;

/// <summary>The ids of a study's equipment, against which other tables check the ones they name.</summary>
/// <param name="outOfService">Ids that may be named, to no effect.</param>
internal sealed class Inventory(IReadOnlySet<string> outOfService)
{
    private static readonly EquipmentKind[] AllKinds = Enum.GetValues<EquipmentKind>();

    private readonly Dictionary<EquipmentKey, InputPlace> places = [];
    private readonly LookalikeNames[] lookalikesByKind = Array.ConvertAll(AllKinds, _ => new LookalikeNames());

    public static Column Id { get; } =
        new("id", IsText: true)
        {
            OtherHeadings =
                "uid unit_id gen_uid gen_id generator_id branch_id line_id unit generator gen branch line "
                + "unit_no line_no unit_name generator_name gen_name plant_name plant name",
        };

    /// <summary>Tells apart two items of the same id.</summary>
    public static Column Kind { get; } = new("kind", ColumnUse.Optional, IsText: true);

    /// <summary>A name for people, which any table of equipment may have, and which is not read.</summary>
    public static Column Name { get; } = new("name", ColumnUse.Descriptive, IsText: true);

    /// <summary>
    /// False once a table or an id was unreadable. An unknown id may then be a mere consequence, and is not reported.
    /// </summary>
    public bool IsComplete { get; private set; } = true;

    public void MarkIncomplete() => IsComplete = false;

    /// <summary>Where an item is defined.</summary>
    public InputPlace PlaceOf(EquipmentKey item) => places[item];

    /// <summary>Takes in an item of an imported system.</summary>
    public void Add(EquipmentKey item, InputPlace place) => places[item] = place;

    /// <summary>Takes in the item that a row defines. A bad id becomes "?".</summary>
    public EquipmentKey Define(Row row, EquipmentKind kind)
    {
        EquipmentKey item = new(kind, row.Text(Id) ?? "?");
        if (!row.Has(Id))
        {
            MarkIncomplete();
        }
        else if (places.TryGetValue(item, out InputPlace first) || places.TryGetValue(RivalOf(item), out first))
        {
            string where = first.File == row.Place.File ? $"on line {first.Line}" : $"in {first.File}";
            row.Reject(Id, $"{Spelling.Quote(item.Id)} is already {where}.");
        }
        lookalikesByKind[(int)kind].WarnOfEarlier(item.Id, row, Id);
        places.TryAdd(item, row.Place);
        return item;
    }

    /// <summary>The rows of a table about units, by the id of the unit. Those that name none are under null.</summary>
    public ILookup<string?, Row> RowsByUnit(IEnumerable<Row> rows) =>
        rows.ToLookup(row => Find(row, EquipmentKind.Generator)?.Id);

    /// <summary>
    /// The item that a row's id and kind name; null if it is out of service, or once the problem is reported.
    /// </summary>
    public EquipmentKey? Find(Row row, params EquipmentKind[] allowed)
    {
        if (row.Text(Kind) is { } kindName)
        {
            string[] names = Array.ConvertAll(allowed, EquipmentKey.NameOf);
            int at = Array.FindIndex(names, name => Spelling.Fold(name) == Spelling.Fold(kindName));
            if (at < 0)
            {
                row.Reject(Kind, $"{Spelling.Quote(kindName)} is unknown. {Spelling.Suggest(kindName, names)}");
                return null;
            }
            allowed = [allowed[at]];
        }
        return row.Text(Id) is { } id ? Find(row, Id, id, allowed) : null;
    }

    /// <summary>The same for an id that stands in any column, alone or in a list.</summary>
    public EquipmentKey? Find(Row row, Column column, string id, params EquipmentKind[] allowed)
    {
        EquipmentKey[] found = ItemsWithId(id, allowed);
        if (found.Length == 0)
            found = [.. ItemsLike(id, allowed).Where(item => Spelling.AsSeen(item.Id) == Spelling.AsSeen(id))];
        if (found.Length == 1)
            return found[0];

        if (found.Length > 1)
        {
            string both = $"both a {found[0].KindName} and a {found[1].KindName}";
            row.Reject(column, $"{Spelling.Quote(id)} is {both}. Say which in a column {Kind.Name}.");
        }
        else if (IsComplete && !outOfService.Contains(id))
        {
            bool isAnyKind = allowed.Length == AllKinds.Length;
            string kinds = isAnyKind ? "equipment" : string.Join(" or ", allowed.Select(EquipmentKey.NameOf));
            row.Reject(column, $"the study has no {kinds} {Spelling.Quote(id)}.{UnknownIdHint(id)}");
        }
        return null;
    }

    /// <summary>The item of another kind that may not share this one's id; the item itself if there is none.</summary>
    private static EquipmentKey RivalOf(EquipmentKey item) =>
        item.Kind switch
        {
            EquipmentKind.Link => new(EquipmentKind.Branch, item.Id),
            EquipmentKind.Branch => new(EquipmentKind.Link, item.Id),
            _ => item,
        };

    private EquipmentKey[] ItemsWithId(string id, EquipmentKind[] kinds) =>
        [.. kinds.Select(kind => new EquipmentKey(kind, id)).Where(places.ContainsKey)];

    /// <summary>The items of tables whose ids differ from this one at most in case or in Unicode form.</summary>
    private IEnumerable<EquipmentKey> ItemsLike(string id, EquipmentKind[] kinds)
    {
        foreach (EquipmentKind kind in kinds)
        {
            if (lookalikesByKind[(int)kind].Find(id) is { } alike)
                yield return new EquipmentKey(kind, alike);
        }
    }

    private string UnknownIdHint(string id)
    {
        EquipmentKey[] ofOtherKinds = ItemsWithId(id, AllKinds);
        if (ofOtherKinds.Length > 0)
            return $" That is a {ofOtherKinds[0].KindName}.";
        if (ItemsLike(id, AllKinds).Select(item => item.Id).FirstOrDefault() is { } alike)
            return $" It has {Spelling.Quote(alike)}, but ids must match to the letter.";
        return places.Count == 0 ? "" : $" Its ids are such as {Spelling.Quote(places.Keys.First().Id)}.";
    }
}
