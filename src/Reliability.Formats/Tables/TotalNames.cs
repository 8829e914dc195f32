using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>The words that rows of totals are named with.</summary>
internal static class TotalNames
{
    private static readonly HashSet<string> WordsForTotal =
    [
        .. "total totals subtotal subtotals grandtotal sum \u03C3 totale totaal totalt totaux".Split(' '),
        .. "gesamt summe gesamtsumme gesamtleistung gesamtlast zwischensumme insgesamt".Split(' '),
        .. "razem ogółem celkem toplam yhteensä итого всего 合计 合計 总计 小计 小計 합계".Split(' '),
    ];

    /// <summary>Words that may mean a total, and may as well name a place or an equivalent of a whole grid.</summary>
    private static readonly HashSet<string> WordsForWhole =
    [
        .. "system all overall whole fleet soma suma summa somme".Split(' '),
    ];

    /// <summary>Words that say what is added up, and name nothing.</summary>
    private static readonly HashSet<string> Fillers =
    [
        .. "grand sub load peak capacity installed units buses area mw".Split(' '),
    ];

    private static readonly HashSet<string> WordsForStatistic =
    [
        .. "average avg mean max maximum min minimum".Split(' '),
    ];

    /// <summary>Whether a cell is words, one of which means a total. It is quick for a number or a time.</summary>
    public static bool IsLabel(ReadOnlySpan<char> cell) =>
        IsWords(cell)
        && Spelling.Words(cell.ToString()).Any(word => WordsForTotal.Contains(word) || WordsForWhole.Contains(word));

    /// <summary>The same for what stands below a series, which may also be its mean or an extreme.</summary>
    public static bool IsLabelOfSummary(ReadOnlySpan<char> cell) =>
        IsWords(cell)
        && (HasWordForTotal(cell.ToString()) || WordsForStatistic.Contains(Spelling.Fold(cell.ToString())));

    public static bool HasWordForTotal(string name) => Spelling.Words(name).Any(WordsForTotal.Contains);

    /// <summary>Whether a name may be a total's, as Total Refinery and System may.</summary>
    public static bool IsSuspect(string name)
    {
        bool namesWhole = Spelling.Words(name).Any(WordsForWhole.Contains) && SaysNothingElse(name);
        return namesWhole || HasWordForTotal(name);
    }

    /// <summary>Whether a name says "total" and no more, but for the name of its row's group.</summary>
    public static bool IsBareTotal(string name, string? group)
    {
        string[] ownWords = [.. name.Split(' ').Where(word => word != group)];
        return HasWordForTotal(name) && SaysNothingElse(string.Join(' ', ownWords));
    }

    private static bool IsWords(ReadOnlySpan<char> cell) =>
        cell.Length > 0 && char.IsLetter(cell[0]) && !cell.ContainsAnyInRange('0', '9');

    private static bool SaysNothingElse(string name)
    {
        return !name.Any(char.IsDigit) && Spelling.Words(name).All(IsKnown);

        static bool IsKnown(string word) =>
            WordsForTotal.Contains(word) || WordsForWhole.Contains(word) || Fillers.Contains(word);
    }
}
