using System.Buffers;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>
/// Cuts MATLAB text into words, quoted strings, symbols and line ends, without its comments and continuations.
/// </summary>
internal sealed class MatlabScanner(string text, string file)
{
    private const string Symbols = "[]{}(),;=\n";
    private const string CommentMarks = "%#";
    private const string Quotes = "'\"";

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(Symbols + CommentMarks + Quotes);

    private int offset;
    private int line = 1;

    private bool AtTextEnd => offset == text.Length;

    private bool AtLineEnd => AtTextEnd || text[offset] == '\n';

    private bool AtContinuation => text.AsSpan(offset).StartsWith("...");

    private bool AtWordEnd =>
        AtTextEnd || WordEnds.Contains(text[offset]) || char.IsWhiteSpace(text[offset]) || AtContinuation;

    /// <summary>The next token, or an absent one at the end of the text.</summary>
    public RecordField Next()
    {
        SkipBlanks();
        if (AtTextEnd)
            return RecordField.Absent(line);

        char first = text[offset];
        bool opensString = first == '"' || (first == '\'' && !FollowsValue());
        if (opensString)
            return ReadString();
        return WordEnds.Contains(first) ? ReadSymbol() : ReadWord();
    }

    /// <summary>An apostrophe right after a value transposes it, and opens no string.</summary>
    private bool FollowsValue()
    {
        if (offset == 0)
            return false;

        char before = text[offset - 1];
        return char.IsLetterOrDigit(before) || "_.)]}".Contains(before);
    }

    private RecordField ReadSymbol()
    {
        RecordField symbol = new(text.AsMemory(offset, 1), line);
        if (text[offset] == '\n')
            line++;
        offset++;
        return symbol;
    }

    private RecordField ReadWord()
    {
        int start = offset;
        offset++;
        while (!AtWordEnd)
            offset++;
        return new RecordField(text.AsMemory(start..offset), line);
    }

    /// <summary>A doubled quote stands for a quote, and does not close the string.</summary>
    private RecordField ReadString()
    {
        char quote = text[offset];
        offset++;
        int start = offset;
        while (!AtLineEnd)
        {
            bool isQuote = text[offset] == quote;
            offset++;
            if (!isQuote)
                continue;

            bool isDoubled = !AtTextEnd && text[offset] == quote;
            if (!isDoubled)
                return new RecordField(text.AsMemory(start..(offset - 1)), line, IsQuoted: true);
            offset++;
        }
        throw new MalformedFileException(new InputPlace(file, line), "a quote is left open.");
    }

    private void SkipBlanks()
    {
        while (!AtLineEnd)
        {
            if (char.IsWhiteSpace(text[offset]))
                offset++;
            else if (CommentMarks.Contains(text[offset]))
                SkipComment();
            else if (AtContinuation)
                StartNextLine();
            else
                return;
        }
    }

    /// <summary>Skips to the end of this line or, if it opens a block comment, of the line that closes it.</summary>
    private void SkipComment()
    {
        InputPlace opening = new(file, line);
        int openBlocks = ChangeInOpenBlocks();
        while (openBlocks > 0)
        {
            if (LineEnd() == text.Length)
                throw new MalformedFileException(opening, "this block comment is never closed with %}.");
            StartNextLine();
            openBlocks += ChangeInOpenBlocks();
        }
        offset = LineEnd();
    }

    /// <summary>The marks of a block comment stand alone on their lines, and blocks may nest.</summary>
    private int ChangeInOpenBlocks() =>
        text.AsSpan(LineStart()..LineEnd()).Trim() switch
        {
            "%{" or "#{" => 1,
            "%}" or "#}" => -1,
            _ => 0,
        };

    private void StartNextLine()
    {
        offset = Math.Min(LineEnd() + 1, text.Length);
        line++;
    }

    private int LineStart() => text.AsSpan(0, offset).LastIndexOf('\n') + 1;

    private int LineEnd()
    {
        int lineBreak = text.IndexOf('\n', offset);
        return lineBreak >= 0 ? lineBreak : text.Length;
    }
}
