using System.Globalization;

namespace Reliability.Reports.PlainText;

/// <summary>Numbers and lists as a sentence has them.</summary>
internal static class Prose
{
    private const double Million = 1e6;

    /// <summary>At most so many significant digits, with commas between thousands.</summary>
    public static string Number(double value, int digits = 2)
    {
        string rounded = Figures.Significant(value, digits);
        return Math.Abs(value) < 999
            ? rounded
            : double.Parse(rounded, CultureInfo.InvariantCulture).ToString("#,0.######", CultureInfo.InvariantCulture);
    }

    /// <summary>An estimate as <see cref="Figures"/> prints it, or such as "(12.87 ± 0.18) million" if it is as large as a cost can be.</summary>
    public static string Amount(Estimate estimate)
    {
        if (estimate.Value < Million)
            return Figures.Format(estimate);
        string millions = Figures.Format(new Estimate(estimate.Value / Million, estimate.StandardError / Million));
        return estimate.StandardError > 0 ? $"({millions}) million" : $"{millions} million";
    }

    /// <summary>Short enough for a chart's axis.</summary>
    public static string Tick(double value) =>
        Math.Abs(value) < Million ? Number(value, 6) : $"{Number(value / Million, 6)}M";

    /// <summary>Such as "1 event" or "2.1 events".</summary>
    public static string Count(double value, string noun, int digits = 2) =>
        Number(value, digits) is var number && number == "1" ? $"1 {noun}" : $"{number} {noun}s";

    /// <summary>A part of a whole that is above zero, in whole per cent.</summary>
    public static string Share(double part, double whole) =>
        (part / whole) switch
        {
            <= 0 => "0 %",
            < 0.01 => "< 1 %",
            double share => (100 * share).ToString("0' %'", CultureInfo.InvariantCulture),
        };

    /// <summary>The name of a month, from 0 for January.</summary>
    public static string Month(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month + 1);

    /// <summary>A figure in MW and its interval, to the digits that the interval supports.</summary>
    public static (string Value, string Interval) Capacity(CapacityValue mw)
    {
        string format = (mw.High - mw.Low) switch
        {
            >= 10 => "N0",
            >= 1 => "N1",
            _ => "N2",
        };
        string Print(double value) => value.ToString(format, CultureInfo.InvariantCulture);
        return (Print(mw.Value), $"{Print(mw.Low)} to {Print(mw.High)}");
    }
}
