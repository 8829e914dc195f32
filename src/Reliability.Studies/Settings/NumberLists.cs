using System.Globalization;

namespace Reliability.Studies.Settings;

/// <summary>Reads the settings that are lists of numbers. Each gives null for text that is not of its form.</summary>
internal static class NumberLists
{
    /// <summary>Two to nine positive shares that add up to 1.</summary>
    public static double[]? Tiers(string text) =>
        text.Split(',').Select(Number).ToArray() is { Length: > 1 and < 10 } shares
        && shares.All(share => share > 0)
        && Math.Abs(shares.Sum() - 1) < 1e-6
            ? shares
            : null;

    /// <summary>At least two probabilities that add up to 1, but for the rounding of a printed table.</summary>
    public static double[]? Probabilities(string text) =>
        text.Split(',').Select(Number).ToArray() is { Length: > 1 } chances
        && chances.All(chance => chance >= 0)
        && Math.Abs(chances.Sum() - 1) < 1e-4
            ? chances
            : null;

    /// <summary>HOURS:COST points, with rising hours and costs that are at least 0.</summary>
    public static (double Hours, double Cost)[]? DamageFunction(string text)
    {
        (double Hours, double Cost)[] points =
        [
            .. text.Split(',')
                .Select(point =>
                    point.Split(':') is [string hours, string cost] ? (Number(hours), Number(cost)) : (double.NaN, 0)
                ),
        ];
        return
            points.All(point => point is { Hours: >= 0, Cost: >= 0 })
            && points[^1].Hours > 0
            && points.Zip(points[1..]).All(pair => pair.First.Hours < pair.Second.Hours)
            ? points
            : null;
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : double.NaN;
}
