using System.Net;
using System.Xml.Linq;
using Reliability.Reports.PlainText;
using static System.FormattableString;

namespace Reliability.Reports.Markup;

/// <summary>A piece of the page. Every string that makes one is escaped, so a name from a user's file stays text.</summary>
internal readonly struct Html
{
    private const int RowsShown = 12;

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

    /// <summary>A block with a class of report.css; nothing if it has no content.</summary>
    public static Html Box(string style, params IEnumerable<Html> content) =>
        Join(content) is { IsEmpty: false } inner ? Element("div", ("class", style), inner) : None;

    public static Html Paragraph(string text) => text.Length == 0 ? None : Element("p", Text(text));

    /// <summary>Small print.</summary>
    public static Html Note(string text) => Box("note", Paragraph(text));

    /// <summary>Stands for an analysis that the study did not ask for.</summary>
    public static Html NotAsked(string option, string what) =>
        Box("note", Element("p", Text("Run with "), Element("code", Text(option)), Text($" to see {what}.")));

    public static Html List(IEnumerable<string> items) =>
        Join(items.Select(item => Element("li", Text(item)))) is { IsEmpty: false } inner ? Element("ul", inner) : None;

    /// <summary>Side by side where there is room.</summary>
    public static Html Columns(params IEnumerable<Html> parts) =>
        Box("columns", parts.Select(part => Box("column", part)));

    /// <summary>Headline figures, each under its name and over its unit.</summary>
    public static Html Tiles(params IEnumerable<(string Name, string Figure, string Unit)> tiles) =>
        Box(
            "tiles",
            tiles.Select(tile =>
                Box(
                    "tile",
                    Element("span", Text(tile.Name)),
                    Element("strong", Text(tile.Figure)),
                    Element("span", Text(tile.Unit))
                )
            )
        );

    /// <summary>What the reader opens with a click, and what is otherwise not printed.</summary>
    public static Html Folded(string summary, Html content) =>
        Element("details", Element("summary", Text(summary)), content);

    /// <summary>A table, or nothing if it has no rows.</summary>
    public static Html Table(TextTable table) =>
        table.Rows.Count == 0
            ? None
            : Box(
                "table",
                Element(
                    "table",
                    Element("thead", Element("tr", table.Headings.Select(heading => Element("th", Text(heading))))),
                    Element(
                        "tbody",
                        table.Rows.Select(
                            (cells, row) =>
                                Element(
                                    "tr",
                                    cells.Select(
                                        (cell, column) =>
                                            Element(
                                                "td",
                                                Text(cell),
                                                column == 0 && table.Bars.Count > 0 ? Bar(table.Bars[row]) : None
                                            )
                                    )
                                )
                        )
                    )
                )
            );

    /// <summary>A table under a heading and over a note, or nothing if it has no rows.</summary>
    public static Html Table(string heading, TextTable table, string note = "") =>
        table.Rows.Count == 0 ? None : Join(Element("h3", Text(heading)), Ranking(table), Note(note));

    /// <summary>A table whose later rows are folded away if there are many.</summary>
    public static Html Ranking(TextTable table) =>
        table.Rows.Count <= RowsShown * 3 / 2
            ? Table(table)
            : Join(
                Table(table.Take(..RowsShown)),
                Folded(Invariant($"{table.Rows.Count - RowsShown:N0} more"), Table(table.Take(RowsShown..)))
            );

    public override string ToString() => markup ?? "";

    private static Html Bar(double length) => Element("i", ("style", Invariant($"width:{100 * length:F1}%")));
}
