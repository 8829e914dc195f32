using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Tables;

/// <summary>Which column each heading of a sheet is read as, and which headings are not read.</summary>
internal sealed class ColumnMap(IReadOnlyList<Slot> slots, InputPlace place)
{
    private const int MostHeadingsListed = 30;

    private readonly Dictionary<Column, Slot> slotByColumn = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<int> positionsRead = [];

    /// <summary>The header's line.</summary>
    public InputPlace Place => place;

    public IReadOnlyList<Slot> Slots => slots;

    public IEnumerable<Column> Columns => slotByColumn.Keys;

    public IEnumerable<Slot> Unread => slots.Where(slot => !IsRead(slot));

    public static string List(IEnumerable<Slot> slots) =>
        NameLists.FirstFew([.. slots.Select(slot => slot.Quoted)], MostHeadingsListed);

    public bool IsRead(Slot slot) => positionsRead.Contains(slot.Position);

    public Slot? SlotOf(Column column) => slotByColumn.GetValueOrDefault(column);

    /// <summary>The slot with this heading. Case and punctuation count only where they tell two apart.</summary>
    public Slot? Find(string heading)
    {
        string folded = Spelling.Fold(heading);
        return slots.FirstOrDefault(slot => slot.Heading.Text == heading)
            ?? slots.FirstOrDefault(slot => Spelling.Fold(slot.Heading.Text) == folded);
    }

    /// <summary>Has a slot read as a column. That must be settled before the first number is read.</summary>
    public void Assign(Column column, Slot slot)
    {
        slotByColumn[column] = slot;
        positionsRead.Add(slot.Position);
    }

    /// <summary>Warns of the unread headings, each with the absent column that it looks like, if any.</summary>
    public void WarnOfUnread(IEnumerable<Column> absent, Findings findings)
    {
        List<Slot> unread = [.. Unread];
        foreach (Column column in absent)
        {
            if (MostLike(column, unread) is not { } similar)
                continue;
            findings.WarnOfUnread(place, $"the column {similar.Quoted} is not read. Did you mean \"{column.Name}\"?");
            unread.Remove(similar);
        }

        if (unread.Count > 0)
            findings.WarnOfUnread(place, $"columns that are not read: {List(unread)}.");
    }

    public static Slot? MostLike(Column column, IEnumerable<Slot> slots) =>
        slots.FirstOrDefault(slot => Spelling.Closest(slot.Heading.Text, [column.Name]) is not null);
}
