using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>
/// Cuts a line of a RAW file into fields. Commas or blanks part them, two commas leave one out, and a slash starts a
/// comment.
/// </summary>
internal static partial class RawTokenizer
{
    private const char CommentMark = '/';

    /// <summary>No record has nearly so many fields, so any further ones are passed over.</summary>
    private const int MostFields = 10_000;

    public static NetworkRecord Split(ReadOnlyMemory<char> line, InputPlace place)
    {
        ReadOnlySpan<char> text = line.Span;
        int lineNumber = place.Line ?? 1;
        List<RecordField> fields = [];
        int start = SkipBlanks(text, 0);
        while (start < text.Length && text[start] != CommentMark && fields.Count < MostFields)
        {
            int end;
            if (text[start] is '\'' or '"')
            {
                int closing = ClosingQuote(text, start) ?? throw OpenQuoteFault(place, position: fields.Count + 1);
                fields.Add(new RecordField(line[(start + 1)..closing].Trim(), lineNumber, IsQuoted: true));
                end = closing + 1;
            }
            else
            {
                end = EndOfUnquoted(text, start);
                fields.Add(new RecordField(line[start..end], lineNumber));
            }

            start = SkipSeparator(text, end);
        }
        return new NetworkRecord(place, [.. fields]);
    }

    /// <summary>For a line that need not be a record. Null if a quote is left open.</summary>
    public static NetworkRecord? TrySplit(ReadOnlyMemory<char> line, InputPlace place)
    {
        try
        {
            return Split(line, place);
        }
        catch (MalformedFileException)
        {
            return null;
        }
    }

    private static MalformedFileException OpenQuoteFault(InputPlace line, int position) =>
        new(line with { Column = $"{position}" }, "a quote is left open.");

    private static int EndOfUnquoted(ReadOnlySpan<char> text, int start)
    {
        for (int at = start; at < text.Length; at++)
        {
            if (text[at] is ',' or CommentMark || char.IsWhiteSpace(text[at]))
                return at;
        }
        return text.Length;
    }

    /// <summary>
    /// Nothing escapes an apostrophe in a name such as 'O'Donnell', so a quote closes only where a field can end.
    /// </summary>
    private static int? ClosingQuote(ReadOnlySpan<char> text, int opening)
    {
        for (int at = opening + 1; at < text.Length; at++)
        {
            if (text[at] == text[opening] && FieldEnd().IsMatch(text[(at + 1)..]))
                return at;
        }
        return null;
    }

    private static int SkipBlanks(ReadOnlySpan<char> text, int at) => text.Length - text[at..].TrimStart().Length;

    private static int SkipSeparator(ReadOnlySpan<char> text, int at)
    {
        int next = SkipBlanks(text, at);
        return text[next..].StartsWith(',') ? SkipBlanks(text, next + 1) : next;
    }

    /// <summary>
    /// What may follow a field: a comma, a comment or the end of the line; or blanks, and then a number or the opening
    /// of another name.
    /// </summary>
    [GeneratedRegex("""^(\s*($|[,/])|\s+([-+.0-9]|['"](?!\s*($|,))))""")]
    private static partial Regex FieldEnd();
}
