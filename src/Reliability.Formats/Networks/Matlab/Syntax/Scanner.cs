using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>
/// Cuts MATLAB text into tokens, without its comments and continuations. Octave's comments count too.
/// </summary>
internal sealed partial class Scanner(string text, string file)
{
    private const string CommentMarks = "%#";

    /// <summary>The last is not MATLAB, but is common enough to deserve its own message.</summary>
    private static readonly string[] SymbolsOfTwo =
    [
        "==",
        "~=",
        "!=",
        "<=",
        ">=",
        "&&",
        "||",
        ".*",
        "./",
        ".^",
        ".'",
        "//",
    ];

    private int offset;
    private int line = 1;

    private bool AtTextEnd => offset == text.Length;

    private bool AtLineEnd => AtTextEnd || text[offset] == '\n';

    private bool AtContinuation => Rest.StartsWith("...");

    private ReadOnlySpan<char> Rest => text.AsSpan(offset);

    public Token Next()
    {
        int previousEnd = offset;
        SkipBlanks();
        bool followsSpace = offset > previousEnd;
        int firstLine = line;

        (TokenKind kind, string content) = AtTextEnd ? (TokenKind.EndOfFile, "") : Read();
        bool precedesSpace = AtTextEnd || char.IsWhiteSpace(text[offset]) || AtContinuation;
        return new Token(kind, content, firstLine, followsSpace, precedesSpace);
    }

    private static bool IsPartOfWord(char c) => char.IsLetterOrDigit(c) || c == '_';

    private (TokenKind Kind, string Text) Read()
    {
        char first = text[offset];
        if (first == '"' || (first == '\'' && !FollowsValue()))
            return (TokenKind.Text, ReadString());
        if (char.IsAsciiDigit(first) || Rest is ['.', >= '0' and <= '9', ..])
            return ReadNumber();
        return IsPartOfWord(first) ? (TokenKind.Word, ReadWord(start: offset)) : (TokenKind.Symbol, ReadSymbol());
    }

    /// <summary>An apostrophe right after a value transposes it, and opens no string.</summary>
    private bool FollowsValue() => offset > 0 && (IsPartOfWord(text[offset - 1]) || ".)]}'".Contains(text[offset - 1]));

    private (TokenKind Kind, string Text) ReadNumber()
    {
        int start = offset;
        foreach (ValueMatch match in Number().EnumerateMatches(text, start))
        {
            offset += match.Length;
            break;
        }

        bool hasSecondPoint = Rest is ['.', >= '0' and <= '9', ..];
        if (hasSecondPoint)
            offset++;
        bool goesOn = !AtTextEnd && IsPartOfWord(text[offset]);
        return goesOn ? (TokenKind.Word, ReadWord(start)) : (TokenKind.Number, text[start..offset]);
    }

    private string ReadWord(int start)
    {
        while (!AtTextEnd && IsPartOfWord(text[offset]))
            offset++;
        return text[start..offset];
    }

    private string ReadSymbol()
    {
        if (text[offset] == '\n')
            line++;

        string symbol = Array.Find(SymbolsOfTwo, pair => Rest.StartsWith(pair)) ?? text[offset].ToString();
        offset += symbol.Length;

        // Octave has a second spelling of "not".
        return symbol.Replace('!', '~');
    }

    /// <summary>A doubled quote stands for a quote, and does not close the string.</summary>
    private string ReadString()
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
                return text[start..(offset - 1)];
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

    /// <summary>A point belongs to the number unless it starts an operator or a continuation, as in 1./x.</summary>
    [GeneratedRegex(@"\G[0-9]*(\.(?![*/^']|\.\.)[0-9]*)?([eEdD][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
