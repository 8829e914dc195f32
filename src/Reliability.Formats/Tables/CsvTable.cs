using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using nietras.SeparatedValues;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Reads a table from delimited text. The separator is the one that makes sense of the header.</summary>
internal static class CsvTable
{
    private const string Quote = "\"";
    private const string DoubledQuote = Quote + Quote;
    private const int BytesDecodedAtOnce = 1 << 15;

    private const string OpenQuoteFault =
        "a quote (\") is left open, and swallows what follows. Put the cell in quotes, and double each quote in it.";

    private static readonly char[] Separators = [',', ';', '\t', '|'];
    private static readonly SearchValues<byte> Blanks = SearchValues.Create(",;\t| \"\r"u8);

    /// <summary>The table, or null once the reason is among the findings.</summary>
    public static Table? Read(
        IFileSource source,
        string file,
        TableSchema schema,
        Findings findings,
        TableMapping? mapping = null
    )
    {
        if (source.ReadBytes(file, findings) is not { } bytes)
            return null;
        if (TextDecoder.ToUtf8(bytes, new InputPlace(file), findings, source.CodePage) is not { } utf8)
            return null;

        SheetLayout layout = new(schema, (mapping ?? TableMapping.None) with { File = file }, findings);
        char separator = Separators.MaxBy(candidate => layout.FindHeader(Lines(utf8, candidate))?.Merit);
        Sheet sheet = new(file, Lines(utf8, separator), UsualDecimalMark(separator))
        {
            // Between commas, a decimal comma can stand only inside quotes.
            MarkIsCertain = separator == ',' && !utf8.AsSpan().Contains((byte)'"'),
            LineCount = CountFilledLines(utf8),
            LinesThatChange = position => Lines(utf8, separator, changingAt: position),
        };
        return layout.ToTable(sheet);
    }

    private static char? UsualDecimalMark(char separator) =>
        separator switch
        {
            ',' => '.',
            ';' => ',',
            _ => null,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountFilledLines(ReadOnlySpan<byte> rest)
    {
        int count = 0;
        while (!rest.IsEmpty)
        {
            int end = rest.IndexOfAny((byte)'\n', (byte)'\r');
            ReadOnlySpan<byte> line = end < 0 ? rest : rest[..(end + 1)];
            if (line.TrimEnd((byte)'\n').ContainsAnyExcept(Blanks))
                count++;
            rest = rest[line.Length..];
        }
        return count;
    }

    private static IEnumerable<SheetLine> Lines(ArraySegment<byte> utf8, char separator, int? changingAt = null) =>
        Sheet.UntilFailure(Parse(utf8, separator, changingAt), Explain);

    private static string? Explain(Exception failure) =>
        failure is NotSupportedException ? "a row is millions of characters long. Is a quote left open?" : null;

    /// <summary>All the lines, or only those whose cell at a position differs from the one above.</summary>
    private static IEnumerable<SheetLine> Parse(ArraySegment<byte> utf8, char separator, int? changingAt)
    {
        MemoryStream bytes = new(utf8.Array!, utf8.Offset, utf8.Count, writable: false);
        using StreamReader text = new(
            bytes,
            Encoding.UTF8,
            detectEncodingFromByteOrderMarks: false,
            BytesDecodedAtOnce
        );
        using SepReader reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .From(text);

        // Lines are counted here because Sep numbers the first row of a headerless file 2.
        int lineNumber = 1;
        string cellAbove = "";
        while (reader.MoveNext())
        {
            if (changingAt is { } position && !Changes(reader.Current, position, ref cellAbove))
            {
                lineNumber += 1 + CountBreaks(reader.Current.Span);
                continue;
            }

            SheetLine line = ToLine(reader.Current, lineNumber, separator);
            lineNumber += 1 + (line is CsvLine ? 0 : CountBreaks(reader.Current.Span));
            if (line.Width > 0 || line.Fault is not null)
                yield return line;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Changes(SepReader.Row row, int position, ref string cellAbove)
    {
        if (position >= row.ColCount || row[position].Span.SequenceEqual(cellAbove))
            return false;

        cellAbove = row[position].ToString();
        return true;
    }

    private static int CountBreaks(ReadOnlySpan<char> row) =>
        row.ContainsAny('\n', '\r') ? row.Count('\n') + row.Count('\r') - row.Count("\r\n") : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SheetLine ToLine(SepReader.Row row, int lineNumber, char separator)
    {
        bool mayHaveEscapes = row.Span.ContainsAny('"', '\'');
        int[] ends = new int[row.ColCount];
        int end = -1;
        for (int position = 0; position < ends.Length; position++)
        {
            ReadOnlySpan<char> cell = row[position].Span;
            if (mayHaveEscapes && NeedsUnescaping(cell))
                return Unescape(row, lineNumber, separator);
            end += 1 + cell.Length;
            ends[position] = end;
        }
        return new CsvLine(lineNumber, row.Span.ToString(), ends);
    }

    private static bool NeedsUnescaping(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> inner = cell is ['"', .., '"'] ? cell[1..^1] : cell;
        return inner.ContainsAny("\"'\r\n");
    }

    private static TextLine Unescape(SepReader.Row row, int lineNumber, char separator)
    {
        string[] cells = new string[row.ColCount];
        string? fault = null;
        for (int i = 0; i < cells.Length; i++)
        {
            string written = row[i].ToString().Trim();
            string? unquoted = Unquote(written);
            if (unquoted is null && HasOpenQuote(written, separator))
                fault = OpenQuoteFault;
            cells[i] = unquoted ?? written;
        }
        return new TextLine(lineNumber, Array.ConvertAll(cells, CsvText.UnescapeFormula))
        {
            Fault = fault,
            IsEscaped = cells[0].StartsWith('\''),
        };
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
        cell.ContainsAny('\n', '\r', separator) || cell.Count('"') % 2 != 0;
}
