using System.Globalization;

namespace Reliability.Reports.PlainText;

/// <summary>Numbers and lists as a sentence has them.</summary>
internal static class Prose
{
    private const double Million = 1e6;

    /// <summary>From here a number may round to a thousand or more.</summary>
    private const double SmallestGrouped = 999;

    private const int RoughDigits = 2;
    private const int CountDigits = 9;

    /// <summary>At most so many significant digits, with commas between thousands.</summary>
    public static string Number(double value, int digits = RoughDigits)
    {
        string text = Figures.Significant(value, digits);
        if (Math.Abs(value) < SmallestGrouped)
            return text;

        double rounded = double.Parse(text, CultureInfo.InvariantCulture);
        return rounded.ToString("#,0.######", CultureInfo.InvariantCulture);
    }

    /// <summary>A number that has no sampling error, with commas between thousands.</summary>
    public static string ExactNumber(double value) => Number(value, Figures.ExactDigits);

    /// <summary>
    /// An estimate as <see cref="Figures"/> prints it, or such as "(12.87 ± 0.18) million" if it is as large as a cost
    /// can be.
    /// </summary>
    public static string Amount(Estimate estimate)
    {
        if (estimate.Value < Million)
            return Figures.Format(estimate);

        string millions = Figures.Format(new Estimate(estimate.Value / Million, estimate.StandardError / Million));
        return estimate.StandardError > 0 ? $"({millions}) million" : $"{millions} million";
    }

    /// <summary>A number that is short enough for a chart's axis.</summary>
    public static string Tick(double value) =>
        Math.Abs(value) < Million ? ExactNumber(value) : $"{ExactNumber(value / Million)}M";

    /// <summary>Things that were counted, such as "1 year" or "1,250 years".</summary>
    public static string Count(int count, string noun) => WithNoun(Number(count, CountDigits), noun);

    /// <summary>Things that were estimated, such as "1 event" or "2.1 events".</summary>
    public static string RoughCount(double value, string noun) => WithNoun(Number(value), noun);

    /// <summary>A part of a whole that is above zero, in whole per cent.</summary>
    public static string Share(double part, double whole)
    {
        double share = part / whole;
        return share switch
        {
            <= 0 => "0 %",
            < 0.01 => "< 1 %",
            _ => (100 * share).ToString("0' %'", CultureInfo.InvariantCulture),
        };
    }

    /// <summary>The name of a month, from 0 for January.</summary>
    public static string Month(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month + 1);

    /// <summary>A figure in MW and its interval, to the digits that the interval supports.</summary>
    public static (string Value, string Interval) Capacity(CapacityValue capacity)
    {
        double widthMw = capacity.High - capacity.Low;
        string format = widthMw switch
        {
            >= 10 => "N0",
            >= 1 => "N1",
            _ => "N2",
        };
        return (Print(capacity.Value), $"{Print(capacity.Low)} to {Print(capacity.High)}");

        string Print(double mw) => mw.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The equipment that is out of service in a state, such as "G1, L7" or "nothing".</summary>
    public static string Outages(IReadOnlyList<string> ids) => ids.Count == 0 ? "nothing" : string.Join(", ", ids);

    /// <summary>Joins sentences into a paragraph, leaving out the empty ones.</summary>
    public static string Sentences(params IEnumerable<string> sentences) =>
        string.Join(' ', sentences.Where(sentence => sentence.Length > 0));

    private static string WithNoun(string number, string noun) => number == "1" ? $"1 {noun}" : $"{number} {noun}s";
}
