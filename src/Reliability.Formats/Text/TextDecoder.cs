using System.Text;
using System.Text.Unicode;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Text;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    private const char ByteOrderMark = '\uFEFF';
    private const char LastAscii = '\u007F';

    /// <summary>Ctrl-Z, with which DOS programs end a file.</summary>
    private const char DosEndOfFile = '\u001A';

    private static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// The text with no byte-order mark and with \n between its lines, or null if the bytes are not text.
    /// </summary>
    public static string? Decode(
        ReadOnlySpan<byte> bytes,
        InputPlace file,
        Findings findings,
        Encoding? codePage = null
    )
    {
        Encoding? knownEncoding = UnicodeEncodingOf(bytes) ?? codePage;
        string text = (knownEncoding ?? Windows1252).GetString(bytes);
        if (text.Contains('\0'))
        {
            findings.Reject(file, "this is not a text file. Save a spreadsheet as CSV or .xlsx.");
            return null;
        }

        text = text.TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        text = text.Replace("\r\n", "\n").Replace('\r', '\n');
        if (knownEncoding is null)
            WarnOfGuessedEncoding(text, file, findings);
        return text;
    }

    /// <summary>
    /// The text as UTF-8 with no byte-order mark, or null if the bytes are not text. A file that is UTF-8 already is
    /// not copied, and keeps its line ends.
    /// </summary>
    public static ArraySegment<byte>? ToUtf8(byte[] bytes, InputPlace file, Findings findings, Encoding? codePage)
    {
        if (bytes.AsSpan().Contains((byte)0) || !Utf8.IsValid(bytes))
        {
            if (Decode(bytes, file, findings, codePage) is not { } text)
                return null;
            return Encoding.UTF8.GetBytes(text);
        }

        ArraySegment<byte> utf8 = bytes;
        while (utf8.AsSpan().StartsWith(Encoding.UTF8.Preamble))
            utf8 = utf8[Encoding.UTF8.Preamble.Length..];
        return utf8[..utf8.AsSpan().TrimEnd((byte)DosEndOfFile).Length];
    }

    /// <summary>The code page with this number or name, such as 1251 or shift_jis.</summary>
    /// <exception cref="FormatException">There is none.</exception>
    public static Encoding CodePage(string name)
    {
        if (FindCodePage(name) is { } codePage)
            return codePage;

        throw new FormatException(
            $"{Spelling.Quote(name)} is not a code page such as 1251, windows-1250 or shift_jis. "
                + "Unicode files need none."
        );
    }

    private static Encoding? FindCodePage(string name)
    {
        if (name.ToUpperInvariant() is "28591" or "ISO-8859-1" or "LATIN1")
            return Encoding.Latin1;
        if (!ushort.TryParse(name, out ushort number))
            return CodePagesEncodingProvider.Instance.GetEncoding(name);
        return number == 0 ? null : CodePagesEncodingProvider.Instance.GetEncoding(number);
    }

    /// <summary>Points at the first line that is not ASCII, which is where the guess starts to matter.</summary>
    private static void WarnOfGuessedEncoding(string text, InputPlace file, Findings findings)
    {
        int firstNotAscii = text.AsSpan().IndexOfAnyExceptInRange('\0', LastAscii);
        InputPlace place = file with { Line = text.AsSpan(0, firstNotAscii).Count('\n') + 1 };
        findings.WarnOfGuess(
            place,
            "the file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8 or set codePage."
        );
    }

    /// <summary>
    /// Tells the encoding by its byte-order mark. UTF-16 that has none shows by the zeros in its first two characters.
    /// </summary>
    private static Encoding? UnicodeEncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => null,
        };
}
