using System.Net;
using System.Xml.Linq;
using Reliability.Reports.PlainText;

namespace Reliability.Reports.Markup;

/// <summary>
/// A piece of the page. Every string that makes one is escaped, so a name from a user's file stays text. A paragraph,
/// a list or a box with nothing in it is left out.
/// </summary>
internal readonly struct Html
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    public static Html None => default;

    public bool IsEmpty => string.IsNullOrEmpty(markup);

    public static Html Text(string text) => new(WebUtility.HtmlEncode(text));

    /// <summary>The one way round the escaping, for what an XML writer has already escaped.</summary>
    public static Html Xml(XElement element) => new(element.ToString(SaveOptions.DisableFormatting));

    public static Html Join(params IEnumerable<Html> parts) => new(string.Concat(parts));

    public static Html Element(string tag, params IEnumerable<Html> content) => new($"<{tag}>{Join(content)}</{tag}>");

    public static Html Element(string tag, (string Name, string Value) attribute, params IEnumerable<Html> content) =>
        new($"<{tag} {attribute.Name}=\"{Text(attribute.Value)}\">{Join(content)}</{tag}>");

    /// <summary>A block with one of the classes in report.css.</summary>
    public static Html Box(string cssClass, params IEnumerable<Html> content)
    {
        Html inner = Join(content);
        return inner.IsEmpty ? None : Element("div", ("class", cssClass), inner);
    }

    public static Html Subheading(string text) => Element("h3", Text(text));

    public static Html Paragraph(string text) => text.Length == 0 ? None : Element("p", Text(text));

    public static Html List(IEnumerable<string> items)
    {
        Html inner = Join(items.Select(item => Element("li", Text(item))));
        return inner.IsEmpty ? None : Element("ul", inner);
    }

    /// <summary>Small print.</summary>
    public static Html Note(string text) => Box("note", Paragraph(text));

    /// <summary>Stands for an analysis that the study did not ask for.</summary>
    public static Html NotAsked(string option, string what)
    {
        Html advice = Element("p", Text("Run with "), Element("code", Text(option)), Text($" to see {what}."));
        return Box("note", advice);
    }

    /// <summary>The answer to a study's question, in large print.</summary>
    public static Html AnswerBox(params IEnumerable<string> paragraphs) => Box("answer", paragraphs.Select(Paragraph));

    /// <summary>A reason to doubt the figures, in the colour of a warning.</summary>
    public static Html DoubtBox(Html content) => Box("doubtful", content);

    /// <summary>How a result stands against a limit, in the colour of that outcome.</summary>
    public static Html VerdictBox(string text, bool isMet, bool isCertain)
    {
        if (!isCertain)
            return DoubtBox(Paragraph(text));

        return Box(isMet ? "met" : "breached", Paragraph(text));
    }

    /// <summary>Side by side where there is room.</summary>
    public static Html Columns(params IEnumerable<Html> parts) =>
        Box("columns", parts.Select(part => Box("column", part)));

    /// <summary>A row of figures, each under its name and over its remark.</summary>
    public static Html Tiles(IEnumerable<KeyFigure> figures) => Box("tiles", figures.Select(Tile));

    /// <summary>What the reader opens with a click, and what is otherwise not printed.</summary>
    public static Html Folded(string summary, Html content) =>
        Element("details", Element("summary", Text(summary)), content);

    public override string ToString() => markup ?? "";

    private static Html Tile(KeyFigure figure) =>
        Box(
            "tile",
            Element("span", Text(figure.Name)),
            Element("strong", Text(figure.Figure)),
            Element("span", Text(figure.Remark))
        );
}
