using nietras.SeparatedValues;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Tables;

/// <summary>Reads a table from delimited text. The separator is the one that makes sense of the header.</summary>
internal static class CsvTable
{
    private const string Quote = "\"";
    private const string DoubledQuote = Quote + Quote;

    private const string OpenQuoteFault =
        "a quote (\") is left open, and swallows what follows. Put the cell in quotes, and double each quote in it.";

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>The table, or null once the reason is among the findings.</summary>
    public static Table? Read(IFileSource source, string file, TableSchema schema, Findings findings)
    {
        if (source.ReadText(file, findings) is not { } text)
            return null;

        char separator = Separators.MaxBy(candidate => Header.Find(Lines(text, candidate), schema).ColumnsNamed);
        Sheet sheet = new(file, Lines(text, separator), UsualDecimalMark(separator))
        {
            // Between commas, a decimal comma can stand only inside quotes.
            MarkIsCertain = separator == ',' && !text.Contains('"'),
        };
        return SheetLayout.ToTable(sheet, schema, findings);
    }

    private static char? UsualDecimalMark(char separator) =>
        separator switch
        {
            ',' => '.',
            ';' => ',',
            _ => null,
        };

    private static IEnumerable<SheetLine> Lines(string text, char separator) =>
        Sheet.UntilFailure(Parse(text, separator), Explain);

    private static string? Explain(Exception failure) =>
        failure is NotSupportedException ? "a row is millions of characters long. Is a quote left open?" : null;

    private static IEnumerable<SheetLine> Parse(string text, char separator)
    {
        using SepReader reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .FromText(text);

        // Lines are counted here because Sep numbers the first row of a headerless file 2.
        int lineNumber = 1;
        while (reader.MoveNext())
        {
            SheetLine line = ToLine(reader.Current, lineNumber, separator);
            int breaksInsideCells = reader.Current.Span.Count('\n');
            lineNumber += 1 + breaksInsideCells;
            if (line.Width > 0)
                yield return line;
        }
    }

    private static SheetLine ToLine(SepReader.Row row, int lineNumber, char separator)
    {
        string[] cells = new string[row.ColCount];
        string? fault = null;
        for (int i = 0; i < cells.Length; i++)
        {
            string written = row[i].ToString().Trim();
            string? unquoted = Unquote(written);
            if (unquoted is null && HasOpenQuote(written, separator))
                fault = OpenQuoteFault;
            cells[i] = CsvText.UnescapeFormula(unquoted ?? written);
        }
        return new SheetLine(lineNumber, cells, fault);
    }

    /// <summary>What stands between a cell's quotes; null if the cell is not properly quoted.</summary>
    private static string? Unquote(string cell)
    {
        if (cell is not ['"', .. string inner, '"'])
            return null;

        bool hasLoneQuote = inner.Replace(DoubledQuote, "").Contains('"');
        return hasLoneQuote ? null : inner.Replace(DoubledQuote, Quote).Trim();
    }

    /// <summary>Whether a cell that is not properly quoted has run past its end, or has a quote with no pair.</summary>
    private static bool HasOpenQuote(ReadOnlySpan<char> cell, char separator) =>
        cell.ContainsAny('\n', separator) || cell.Count('"') % 2 != 0;
}
