using System.Globalization;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Operating;

/// <summary>The figures of a study of operating risk, as its tables and sentences print them.</summary>
internal static class OperatingNumbers
{
    /// <summary>MW and costs below this get more decimals.</summary>
    private const double SmallAmount = 10;

    private const double OneInABillion = 1e-9;

    /// <summary>An hour's CGRR, with the error that it has if the wind's drops come from a series.</summary>
    public static Estimate EstimatedCgrr(OperatingHour hour) => new(hour.Cgrr, hour.Wind?.CgrrStandardError ?? 0);

    public static string Risk(double probability) => Figures.Exact(probability);

    /// <summary>A probability in a table that is read at a glance.</summary>
    public static string Chance(double probability) => Prose.Number(probability, digits: 3);

    /// <summary>A probability in a sentence, such as "about 1 in 370".</summary>
    public static string Odds(double probability) =>
        probability switch
        {
            <= 0 => "nil",
            > 0.5 => Figures.Percent(probability),
            < OneInABillion => "under 1 in a billion",
            _ => $"about 1 in {Prose.Number(1 / probability)}",
        };

    public static string Mw(double mw) =>
        Math.Abs(mw) < SmallAmount ? Prose.Number(mw, digits: 3) : mw.ToString("#,0.#", CultureInfo.InvariantCulture);

    /// <summary>Empty if there is no cost.</summary>
    public static string Cost(double? cost)
    {
        if (cost is not double amount)
            return "";

        string format = Math.Abs(amount) < SmallAmount ? "0.##" : "#,0";
        return amount.ToString(format, CultureInfo.InvariantCulture);
    }
}
