using OxyPlot;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Charts;

/// <summary>Classes of risk from pale to dark, whose limits go 1, 3, 10, 30 and end below the largest value.</summary>
internal sealed class RiskScale
{
    /// <summary>Where each class but the palest begins, in rising order.</summary>
    private readonly double[] limits;

    /// <param name="largest">The largest risk that is to be coloured, which must be above zero.</param>
    public RiskScale(double largest)
    {
        int classes = Palette.Risks.Count;
        int topDecade = (int)Math.Floor(Math.Log10(largest));

        List<double> roundNumbers = [];
        for (int decade = topDecade - classes; decade <= topDecade; decade++)
        {
            double powerOfTen = Math.Pow(10, decade);
            roundNumbers.Add(powerOfTen);
            roundNumbers.Add(3 * powerOfTen);
        }
        limits = [.. roundNumbers.Where(limit => limit <= largest).TakeLast(classes - 1)];
    }

    public OxyColor ColourOf(double risk)
    {
        int limitsReached = limits.Count(limit => limit <= risk);
        return risk > 0 ? Palette.Risks[limitsReached] : Palette.NoRisk;
    }

    /// <summary>Such as "none, under 1, 1+, 3+, 10+, 30+, 100+ MWh/yr", each beside its colour.</summary>
    public Html Key(string unit)
    {
        string[] meanings = [$"under {Prose.Number(limits[0])}", .. limits.Select(limit => $"{Prose.Number(limit)}+")];
        meanings[^1] += $" {unit}";
        return Drawing.Key([(Palette.NoRisk, "none"), .. Palette.Risks.Zip(meanings)]);
    }
}
