using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Cuts a line of a RAW file into fields. Commas or blanks part them, two commas leave one out, and a slash starts a comment.</summary>
internal static partial class RawTokenizer
{
    public static NetworkRecord Split(ReadOnlyMemory<char> line, InputPlace place)
    {
        ReadOnlySpan<char> text = line.Span;
        int number = place.Line ?? 1;
        List<RecordField> fields = [];
        for (int at = SkipBlanks(text, 0); at < text.Length && text[at] != '/'; at = SkipSeparator(text, at))
        {
            int start = at;
            if (text[start] is '\'' or '"')
            {
                at =
                    1
                    + (
                        ClosingQuote(text, start)
                        ?? throw new MalformedFileException(
                            place with
                            {
                                Column = $"{fields.Count + 1}",
                            },
                            "a quote is left open."
                        )
                    );
                fields.Add(new(line[(start + 1)..(at - 1)].Trim(), number, IsQuoted: true));
                continue;
            }

            while (at < text.Length && text[at] is not (',' or '/') && !char.IsWhiteSpace(text[at]))
                at++;
            fields.Add(new(line[start..at], number));
        }
        return new(place, [.. fields]);
    }

    /// <summary>Nothing escapes an apostrophe in a name such as 'O'Donnell', so a quote closes only where a field can end.</summary>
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
        at = SkipBlanks(text, at);
        return text[at..].StartsWith(',') ? SkipBlanks(text, at + 1) : at;
    }

    /// <summary>A comma, a comment or the end of the line; or blanks and then a number or the opening of another name.</summary>
    [GeneratedRegex("""^(\s*($|[,/])|\s+([-+.0-9]|['"](?!\s*($|,))))""")]
    private static partial Regex FieldEnd();
}
