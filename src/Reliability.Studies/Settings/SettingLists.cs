using System.Globalization;

namespace Reliability.Studies.Settings;

/// <summary>Reads the settings that are lists, with commas between their items.</summary>
internal static class SettingLists
{
    public static string[] Items(string? list) => list?.Split(',', StringSplitOptions.TrimEntries) ?? [];

    /// <summary>An item that is not a finite number comes back as NaN, which fails every comparison.</summary>
    public static double[] Numbers(string list) => [.. Items(list).Select(Number)];

    /// <summary>NaN if the text is not a finite number.</summary>
    public static double Number(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && double.IsFinite(number) ? number : double.NaN;
    }

    /// <summary>At least two probabilities that add up to 1, or null if the list is not that.</summary>
    public static double[]? Probabilities(string list)
    {
        const double RoundingOfPrintedTable = 1e-4;
        double[] chances = Numbers(list);
        bool addUp = Math.Abs(chances.Sum() - 1) < RoundingOfPrintedTable;
        return chances.Length > 1 && chances.All(chance => chance >= 0) && addUp ? chances : null;
    }
}
