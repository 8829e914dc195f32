using System.Globalization;
using nietras.SeparatedValues;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Writes comma-separated tables with decimal points.</summary>
internal static class CsvText
{
    public static string Table(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        using StringWriter text = new() { NewLine = "\n" };
        Write(text, rows.Prepend(headings));
        return text.ToString();
    }

    public static void Write(TextWriter text, IEnumerable<IEnumerable<string>> lines)
    {
        using SepWriter writer = Sep.New(',')
            .Writer(options => options with { WriteHeader = false, Escape = true })
            .To(text, leaveOpen: true);
        foreach (IEnumerable<string> cells in lines)
        {
            using SepWriter.Row row = writer.NewRow();
            foreach ((int position, string cell) in cells.Index())
                row[position].Set(cell);
        }
    }

    /// <summary>The number with every digit, so that it reads back the same; empty for none.</summary>
    public static string Number(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>The headings of an estimate's two columns.</summary>
    public static string[] WithError(string column) => [column, $"{column}_se"];

    /// <summary>The cells of an estimate's two columns.</summary>
    public static string[] WithError(Estimate? estimate) => [Number(estimate?.Value), Number(estimate?.StandardError)];

    /// <summary>Whether a line that begins with this cell may be a comment.</summary>
    public static bool LooksLikeComment(ReadOnlySpan<char> cell) =>
        cell is ['#', ..] or ['/', '/', ..] && !SpreadsheetErrors.IsOne(cell);

    /// <summary>
    /// A user's text, behind an apostrophe if a spreadsheet would otherwise run it as a formula, or a reader take it
    /// for a comment.
    /// </summary>
    public static string EscapeFormula(string text) => NeedsApostrophe(text) ? $"'{text}" : text;

    /// <summary>Undoes <see cref="EscapeFormula"/>.</summary>
    public static string UnescapeFormula(string cell) =>
        cell.StartsWith('\'') && NeedsApostrophe(cell) ? cell[1..] : cell;

    private static bool NeedsApostrophe(string text)
    {
        string bare = text.TrimStart('\'');
        bool startsLikeFormula = bare is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
        bool isNumberedName = bare is ['#', >= '0' and <= '9', ..];
        return (startsLikeFormula && !NumberText.IsNumber(bare)) || (LooksLikeComment(bare) && !isNumberedName);
    }
}
