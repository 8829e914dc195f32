using System.Text;
using System.Text.Unicode;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    /// <summary>The text with no byte-order mark and with \n between its lines, or null if the bytes are not text.</summary>
    public static string? Decode(
        ReadOnlySpan<byte> bytes,
        InputPlace file,
        Findings findings,
        Encoding? codePage = null
    )
    {
        Encoding? unicode = UnicodeEncodingOf(bytes);
        string text = (unicode ?? codePage ?? CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(bytes);
        if (text.Contains('\0'))
        {
            findings.Reject(file, "this is not a text file. Save a spreadsheet as CSV or .xlsx.");
            return null;
        }

        // DOS programs end a file with Ctrl-Z.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n").Replace('\r', '\n');
        if (unicode is null && codePage is null)
        {
            int line = text.AsSpan(0, text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F')).Count('\n') + 1;
            findings.WarnOfGuess(
                file with
                {
                    Line = line,
                },
                "the file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8 or set codePage."
            );
        }
        return text;
    }

    /// <summary>The code page with this number or name, such as 1251 or shift_jis.</summary>
    /// <exception cref="FormatException">There is none.</exception>
    public static Encoding CodePage(string name) =>
        name.ToUpperInvariant() switch
        {
            "28591" or "ISO-8859-1" or "LATIN1" => Encoding.Latin1,
            _ when ushort.TryParse(name, out ushort number) => number == 0
                ? null
                : CodePagesEncodingProvider.Instance.GetEncoding(number),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name),
        }
        ?? throw new FormatException(
            $"{Spelling.Quote(name)} is not a code page such as 1251, windows-1250 or shift_jis. Unicode files need none."
        );

    private static Encoding? UnicodeEncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
}
