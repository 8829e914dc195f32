using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// Finds rows of totals and subtotals, which would count something twice. A name alone is weak evidence, since a bus
/// may be called System or Total Refinery, so a row is judged by its name and its amount together.
/// </summary>
internal static class TotalRows
{
    /// <summary>A total may be the sum of numbers before they were rounded.</summary>
    private const double RoundingShare = 0.005;

    /// <summary>A table has few totals. Looking no further keeps the search short in any table.</summary>
    private const int MostSuspects = 200;

    private static readonly HashSet<string> WordsForTotal =
    [
        .. "total totals subtotal subtotals grandtotal sum gesamt summe gesamtsumme zwischensumme insgesamt".Split(' '),
        .. "totale totaal totalt totaux somme suma soma razem celkem".Split(' '),
        .. "итого всего 合计 合計 总计 小计 小計 합계".Split(' '),
    ];

    private static readonly HashSet<string> WordsForWhole =
    [
        .. "system all overall grand sub whole load peak".Split(' '),
    ];

    /// <summary>Whether a cell is words, one of which means a total. It is quick for a number or a time.</summary>
    public static bool IsLabel(ReadOnlySpan<char> cell) =>
        cell.Length > 0
        && char.IsLetter(cell[0])
        && !cell.ContainsAnyInRange('0', '9')
        && HasWordForTotal(cell.ToString());

    /// <summary>Rejects the rows that are totals of others, and warns of those that only have such a name.</summary>
    /// <param name="items">The table's rows, in its order.</param>
    /// <param name="id">The column of their names.</param>
    /// <param name="what">What would be counted twice, such as "load".</param>
    public static void Check(IReadOnlyList<Item> items, Column id, string what)
    {
        IEnumerable<int> suspects = Enumerable.Range(0, items.Count).Where(at => IsSuspect(items[at].Name));
        int[] positions = items.Count > 1 ? [.. suspects.Take(MostSuspects)] : [];
        Item[] plain = [.. items.Where((_, at) => !positions.Contains(at))];
        foreach (int at in positions)
        {
            Item item = items[at];
            string name = Spelling.Quote(item.Name);
            bool isSum = IsSumOfNeighbours(items, at) || IsSumOfGroup(item.Amount, plain);
            if (isSum || IsBareTotal(item, plain))
            {
                item.Row.Reject(
                    id,
                    $"{name} looks like a row of totals, which would count the {what} twice. Remove or rename the row."
                );
            }
            else if (HasWordForTotal(item.Name))
            {
                item.Row.Warn(id, $"{name} is named like a total, but is not the sum of other rows, so it is read.");
            }
        }
    }

    private static bool HasWordForTotal(string name) => Spelling.Words(name).Any(WordsForTotal.Contains);

    private static bool IsSuspect(string name)
    {
        string[] words = Spelling.Words(name);
        bool namesWhole = words.Length > 0 && words.All(WordsForWhole.Contains) && words is not (["load"] or ["peak"]);
        return words.Any(WordsForTotal.Contains) || (namesWhole && !name.Any(char.IsDigit) && words is not ["sub"]);
    }

    /// <summary>A total of peaks that do not coincide is less than their sum, but no less than any of them.</summary>
    private static bool IsBareTotal(Item item, Item[] others)
    {
        bool saysNothingElse = Spelling
            .Words(item.Name)
            .All(word => WordsForTotal.Contains(word) || WordsForWhole.Contains(word));
        bool isLargest = others.All(other => other.Amount <= item.Amount);
        return HasWordForTotal(item.Name) && saysNothingElse && (isLargest || item.Amount == 0);
    }

    /// <summary>Whether the rows just above a row, or those just below it, add up to its amount.</summary>
    private static bool IsSumOfNeighbours(IReadOnlyList<Item> items, int at)
    {
        return AddsUp(step: -1) || AddsUp(step: 1);

        bool AddsUp(int step)
        {
            double sum = 0;
            for (int next = at + step; next >= 0 && next < items.Count; next += step)
            {
                sum += items[next].Amount;
                if (AreEqual(sum, items[at].Amount))
                    return true;
            }
            return false;
        }
    }

    private static bool IsSumOfGroup(double amount, Item[] plain)
    {
        IEnumerable<double> sums = plain.GroupBy(item => item.Group).Select(group => group.Sum(item => item.Amount));
        return sums.Append(plain.Sum(item => item.Amount)).Any(sum => AreEqual(sum, amount));
    }

    private static bool AreEqual(double sum, double amount) =>
        amount != 0 && Math.Abs(sum - amount) <= RoundingShare * Math.Abs(amount);

    /// <summary>A row with its name, what it adds to a total, and the group that may have a subtotal.</summary>
    public sealed record Item(Row Row, string Name, double Amount, string? Group);
}
