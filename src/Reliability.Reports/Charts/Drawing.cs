using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using Reliability.Reports.Markup;

namespace Reliability.Reports.Charts;

/// <summary>Puts a plot into the page as SVG that scales. OxyPlot measures its text from tables, so no font need be installed.</summary>
internal static class Drawing
{
    /// <summary>Half a desktop's page, and not much more than a phone's.</summary>
    public const int Width = 440,
        Height = 280;

    private const int LongestLabel = 24;

    public static OxyColor Ink { get; } = OxyColor.Parse("#39434d");

    public static OxyColor Rule { get; } = OxyColor.Parse("#dde2e7");

    public static PlotModel NewPlot() =>
        new()
        {
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 12,
            TextColor = Ink,
            PlotAreaBorderThickness = new(0),

            // A reader's font may be wider than the one that was measured.
            Padding = new(8, 8, 16, 4),
        };

    /// <summary>A user's text, cut short, less what XML cannot hold, and with OxyPlot's marks for sub- and superscripts broken up.</summary>
    public static string Label(string text)
    {
        string plain = string.Concat(
            text.EnumerateRunes()
                .Take(LongestLabel)
                .Select(rune =>
                    Rune.IsControl(rune) || (rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value))
                        ? " "
                        : rune.ToString()
                )
        );
        return (plain.Length < text.Length ? $"{plain}…" : plain)
            .Replace("_{", "_\u200b{", StringComparison.Ordinal)
            .Replace("^{", "^\u200b{", StringComparison.Ordinal);
    }

    public static Html Figure(
        PlotModel plot,
        string caption,
        Html key = default,
        int width = Width,
        int height = Height
    )
    {
        string text = SvgExporter.ExportToString(plot, width, height, isDocument: false);

        // OxyPlot draws a failure instead of throwing it.
        if (plot.GetLastPlotException() is { } failure)
            throw new InvalidOperationException($"The chart \"{caption}\" cannot be drawn.", failure);

        XElement svg = XElement.Parse(text);
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {width} {height}"));
        svg.SetAttributeValue("role", "img");
        MakeIdsUnique(svg, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(caption + text)), 0, 4));
        return Html.Element("figure", Html.Xml(svg), key, Html.Element("figcaption", Html.Text(caption)));
    }

    /// <summary>What each colour stands for.</summary>
    public static Html Key(IEnumerable<(OxyColor Colour, string Meaning)> entries) =>
        Html.Box(
            "key",
            entries.Select(entry =>
                Html.Element(
                    "span",
                    Html.Element(
                        "b",
                        ("style", $"background:#{entry.Colour.R:x2}{entry.Colour.G:x2}{entry.Colour.B:x2}")
                    ),
                    Html.Text(entry.Meaning)
                )
            )
        );

    // Every plot numbers its clipping paths from 1, and a page has one set of ids.
    private static void MakeIdsUnique(XElement svg, string prefix)
    {
        foreach (XAttribute id in svg.Descendants().Attributes("id"))
            id.Value = prefix + id.Value;
        foreach (XAttribute use in svg.Descendants().Attributes("clip-path"))
            use.Value = use.Value.Replace("#", $"#{prefix}", StringComparison.Ordinal);
    }
}
