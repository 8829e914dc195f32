using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// Finds rows of totals and subtotals, which would count something twice. A name alone is weak evidence, since a bus
/// may be called System or Total Refinery, so a row is judged by its name and its amount together.
/// </summary>
/// <param name="id">The column of the rows' names.</param>
/// <param name="what">What would be counted twice, such as "load".</param>
internal sealed class TotalRows(Column id, string what)
{
    /// <summary>A total may be the sum of numbers before they were rounded.</summary>
    private const double RoundingShare = 0.005;

    /// <summary>A table has few totals. Looking no further keeps the search short in any table.</summary>
    private const int MostSuspects = 200;

    /// <summary>Fewer rows than this add up to the next one by chance too often for a warning.</summary>
    private const int FewestInUnnamedTotal = 4;

    private readonly List<Item> items = [];

    // The rows that other tables refer to, which are therefore no totals.
    private readonly HashSet<string> namesInUse = [];

    /// <summary>Whether the amounts are peaks, whose total is less than their sum if they do not coincide.</summary>
    public bool ArePeaks { get; init; }

    /// <summary>Takes in the next row, with what it adds to a total and the group that may have a subtotal.</summary>
    public void Add(Row row, double amount, string? group) => items.Add(new Item(row, row.RawText(id), amount, group));

    public void MarkInUse(string name) => namesInUse.Add(name);

    /// <summary>Rejects the rows that are totals of others, and warns of those that only may be.</summary>
    public void Check()
    {
        IEnumerable<int> named = Enumerable.Range(0, items.Count).Where(at => TotalNames.IsSuspect(items[at].Name));
        HashSet<int> suspects = [.. named.Take(MostSuspects)];
        Item[] plain = [.. items.Where((_, at) => !suspects.Contains(at))];
        foreach (int at in suspects.Order())
        {
            Item item = items[at];
            string name = Spelling.Quote(item.Name);
            if (!namesInUse.Contains(item.Name) && IsTotal(at, plain))
            {
                string cause = $"{name} looks like a row of totals, which would count the {what} twice.";
                item.Row.Reject(id, $"{cause} Remove or rename the row.");
            }
            else if (TotalNames.HasWordForTotal(item.Name))
            {
                item.Row.Warn(
                    id,
                    $"{name} is named like a total, but is read as any other row. Remove it if it is one."
                );
            }
        }

        if (suspects.Count == 0 && items.Count > FewestInUnnamedTotal)
            WarnIfSumOfAllOthers(items[^1]);
    }

    private static bool AreEqual(double sum, double amount) =>
        amount != 0 && Math.Abs(sum - amount) <= RoundingShare * Math.Abs(amount);

    private static bool IsSumOfGroup(double amount, Item[] plain, int fewestRows)
    {
        IEnumerable<IEnumerable<Item>> groups = [plain, .. plain.GroupBy(item => item.Group)];
        return groups.Any(group =>
            group.Count(item => item.Amount != 0) >= fewestRows && AreEqual(group.Sum(item => item.Amount), amount)
        );
    }

    private bool IsTotal(int at, Item[] plain)
    {
        Item item = items[at];
        bool isBare = TotalNames.IsBareTotal(item.Name, item.Group);
        bool isLargest = plain.Length > 0 && plain.All(other => other.Amount <= item.Amount);
        if (isBare && ArePeaks && (isLargest || item.Amount == 0))
            return true;

        // Many a unit is as large as its neighbour, so only a bare "Total" can be the total of one row.
        int fewestRows = isBare ? 1 : 2;
        return IsSumOf(items.Take(at).Reverse(), item.Amount, fewestRows)
            || IsSumOf(items.Skip(at + 1), item.Amount, fewestRows)
            || IsSumOfGroup(item.Amount, plain, fewestRows);
    }

    /// <summary>Whether some of the first of these rows add up to the amount.</summary>
    private static bool IsSumOf(IEnumerable<Item> neighbours, double amount, int fewestRows)
    {
        double sum = 0;
        foreach ((int at, Item neighbour) in neighbours.Where(item => item.Amount != 0).Index())
        {
            sum += neighbour.Amount;
            if (at + 1 >= fewestRows && AreEqual(sum, amount))
                return true;
        }
        return false;
    }

    private void WarnIfSumOfAllOthers(Item last)
    {
        double others = items.SkipLast(1).Sum(item => item.Amount);
        if (!namesInUse.Contains(last.Name) && AreEqual(others, last.Amount))
            last.Row.Warn(id, $"its {what} is the sum of all the other rows. Remove the row if it is their total.");
    }

    private sealed record Item(Row Row, string Name, double Amount, string? Group);
}
