using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Markup;

/// <summary>Lays a <see cref="TextTable"/> out on the page. A table with no rows is left out.</summary>
internal static class HtmlTable
{
    private const int RowsAboveFold = 12;
    private const int MostRowsUnfolded = RowsAboveFold * 3 / 2;

    /// <summary>With all its rows in view.</summary>
    public static Html Whole(TextTable table)
    {
        if (table.IsEmpty)
            return None;

        Html headings = Element("tr", table.Headings.Select(heading => Element("th", Text(heading))));
        IEnumerable<Html> rows = Enumerable.Range(0, table.Rows.Count).Select(row => Row(table, row));
        return Box("table", Element("table", Element("thead", headings), Element("tbody", rows)));
    }

    /// <summary>With its later rows folded away if there are many.</summary>
    public static Html Folding(TextTable table)
    {
        if (table.Rows.Count <= MostRowsUnfolded)
            return Whole(table);

        TextTable first = table.Take(..RowsAboveFold);
        TextTable rest = table.Take(RowsAboveFold..);
        return Join(Whole(first), Folded(Invariant($"{rest.Rows.Count:N0} more"), Whole(rest)));
    }

    /// <summary>A folding table under a title and over a note, which are left out with it.</summary>
    public static Html Titled(string title, TextTable table, string note = "") =>
        table.IsEmpty ? None : Join(Subheading(title), Folding(table), Note(note));

    private static Html Row(TextTable table, int row)
    {
        Html bar = table.Bars.Count > 0 ? Bar(table.Bars[row]) : None;
        return Element("tr", table.Rows[row].Select(Cell));

        Html Cell(string text, int column) => Element("td", Text(text), column == 0 ? bar : None);
    }

    private static Html Bar(double length) => Element("i", ("style", Invariant($"width:{100 * length:F1}%")));
}
