using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using Reliability.Reports.Markup;
using static System.FormattableString;

namespace Reliability.Reports.Charts;

/// <summary>
/// Puts a plot into the page as SVG that scales. OxyPlot measures its text from tables, so no font need be installed.
/// All lengths in a chart are in pixels of that SVG.
/// </summary>
internal static class Drawing
{
    public const double FontSize = 12;

    private const int MostLettersInLabel = 24;
    private const int IdPrefixBytes = 4;
    private const string ZeroWidthSpace = "\u200b";

    /// <summary>There is more on the right, since a reader's font may be wider than the one measured.</summary>
    private static readonly OxyThickness Padding = new(left: 8, top: 8, right: 16, bottom: 4);

    public static PlotModel NewPlot() =>
        new()
        {
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = FontSize,
            TextColor = Palette.Ink,
            PlotAreaBorderThickness = new(0),
            Padding = Padding,
        };

    /// <summary>A user's text, cut short and made safe to draw.</summary>
    public static string Label(string text)
    {
        string label = string.Concat(text.EnumerateRunes().Take(MostLettersInLabel).Select(LetterOrSpace));
        if (label.Length < text.Length)
            label += "…";

        // OxyPlot would take these for the start of a subscript or a superscript.
        return label
            .Replace("_{", "_" + ZeroWidthSpace + "{", StringComparison.Ordinal)
            .Replace("^{", "^" + ZeroWidthSpace + "{", StringComparison.Ordinal);
    }

    /// <summary>The plot, then its key, then its caption.</summary>
    public static Html Figure(PlotModel plot, ChartSize size, Html key, string caption)
    {
        string text = SvgExporter.ExportToString(plot, size.Width, size.Height, isDocument: false);

        // OxyPlot draws a failure instead of throwing it.
        if (plot.GetLastPlotException() is { } failure)
            throw new InvalidOperationException($"The chart \"{caption}\" cannot be drawn.", failure);

        XElement svg = XElement.Parse(text);
        svg.SetAttributeValue("viewBox", Invariant($"0 0 {size.Width} {size.Height}"));
        svg.SetAttributeValue("role", "img");
        MakeIdsUnique(svg, prefix: Fingerprint(caption + text));
        return Html.Element("figure", Html.Xml(svg), key, Html.Element("figcaption", Html.Text(caption)));
    }

    /// <summary>What each colour stands for.</summary>
    public static Html Key(IEnumerable<(OxyColor Colour, string Meaning)> entries) =>
        Html.Box("key", entries.Select(entry => Html.Element("span", Swatch(entry.Colour), Html.Text(entry.Meaning))));

    private static Html Swatch(OxyColor colour) =>
        Html.Element("b", ("style", $"background:#{colour.R:x2}{colour.G:x2}{colour.B:x2}"));

    /// <summary>A space stands in for a control character, and for anything else that XML cannot hold.</summary>
    private static string LetterOrSpace(Rune rune)
    {
        bool fitsXml = !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value);
        return fitsXml && !Rune.IsControl(rune) ? rune.ToString() : " ";
    }

    private static string Fingerprint(string text)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));
        return Convert.ToHexStringLower(hash, 0, IdPrefixBytes);
    }

    // Every plot numbers its clipping paths from 1, and a page has one set of ids.
    private static void MakeIdsUnique(XElement svg, string prefix)
    {
        foreach (XAttribute id in svg.Descendants().Attributes("id"))
            id.Value = prefix + id.Value;
        foreach (XAttribute reference in svg.Descendants().Attributes("clip-path"))
            reference.Value = reference.Value.Replace("#", $"#{prefix}", StringComparison.Ordinal);
    }
}
