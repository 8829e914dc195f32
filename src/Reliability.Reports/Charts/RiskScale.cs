using OxyPlot;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Charts;

/// <summary>Classes of risk from pale to dark, whose limits go 1, 3, 10, 30 and end below the largest value.</summary>
internal sealed class RiskScale
{
    private static readonly OxyColor NoRisk = OxyColor.Parse("#eef1f4");
    private static readonly OxyColor[] Colours =
    [
        .. "#fff3c4 #fed683 #fba14b #e8602c #b3261e #5e0f1b".Split(' ').Select(OxyColor.Parse),
    ];

    private readonly double[] limits;

    /// <param name="largest">Above zero.</param>
    public RiskScale(double largest)
    {
        int decade = (int)Math.Floor(Math.Log10(largest));
        limits =
        [
            .. Enumerable
                .Range(decade - Colours.Length, Colours.Length + 1)
                .SelectMany(power => new[] { Math.Pow(10, power), 3 * Math.Pow(10, power) })
                .Where(limit => limit <= largest)
                .TakeLast(Colours.Length - 1),
        ];
    }

    public OxyColor ColourOf(double value) => value > 0 ? Colours[limits.Count(limit => limit <= value)] : NoRisk;

    public Html Key(string unit) =>
        Drawing.Key([
            (NoRisk, "none"),
            (Colours[0], $"under {Prose.Number(limits[0])}"),
            .. limits.Select(
                (limit, at) => (Colours[at + 1], $"{Prose.Number(limit)}+{(at == limits.Length - 1 ? $" {unit}" : "")}")
            ),
        ]);
}
