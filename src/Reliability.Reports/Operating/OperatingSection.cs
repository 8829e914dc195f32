using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Operating;

/// <summary>
/// A section of a study of operating risk. The page has all of it. The terminal has only its lead and, for most
/// sections, its table.
/// </summary>
internal sealed record OperatingSection(string Title)
{
    /// <summary>A longer table is folded on the page, and a section may keep it out of the terminal.</summary>
    public const int MostRowsShown = 48;

    public string Lead { get; init; } = "";

    /// <summary>A function, so that nothing is drawn for the terminal.</summary>
    public Func<Html[]> Charts { get; init; } = () => [];

    public TextTable Table { get; init; } = TextTable.Empty;

    public bool HasTableInTerminal { get; init; } = true;

    public string Note { get; init; } = "";

    public Section ForPage()
    {
        Html table = Table.Rows.Count <= MostRowsShown ? HtmlTable.Whole(Table) : HtmlTable.Folding(Table);
        return new(Title, Paragraph(Lead), Columns(Charts()), table, Html.Note(Note));
    }

    public List<string> ForTerminal()
    {
        List<string> lines = [];
        if (Lead.Length > 0)
            lines.AddRange(["", Lead]);
        if (HasTableInTerminal)
            lines.AddRange(Table.ToLines());
        return lines;
    }
}
