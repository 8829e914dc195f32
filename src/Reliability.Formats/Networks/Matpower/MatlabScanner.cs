using System.Buffers;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Cuts MATLAB text into words, quoted strings, symbols and line ends, without its comments and continuations.</summary>
internal sealed class MatlabScanner(string text, string file)
{
    private const string Symbols = "[]{}(),;=\n";
    private static readonly SearchValues<char> WordEnds = SearchValues.Create(Symbols + "%#'\"");

    private int at;
    private int line = 1;

    /// <summary>The next token, or an absent one at the end of the text.</summary>
    public RecordField Next()
    {
        SkipBlanks();
        if (at == text.Length)
            return new(default, line);

        int start = at++;
        if (text[start] == '"' || (text[start] == '\'' && !IsTranspose(start)))
            return Quoted(start);

        bool isWord = !WordEnds.Contains(text[start]);
        while (
            isWord
            && at < text.Length
            && !WordEnds.Contains(text[at])
            && !char.IsWhiteSpace(text[at])
            && !IsContinuation()
        )
            at++;
        return new(text.AsMemory(start, at - start), text[start] == '\n' ? line++ : line);
    }

    private bool IsContinuation() => text.AsSpan(at).StartsWith("...");

    private bool IsTranspose(int quote) =>
        quote > 0 && (char.IsLetterOrDigit(text[quote - 1]) || "_.)]}".Contains(text[quote - 1]));

    private int LineEnd() => text.IndexOf('\n', at) is >= 0 and int end ? end : text.Length;

    private ReadOnlySpan<char> WholeLine() =>
        text.AsSpan()[(text.AsSpan(0, at).LastIndexOf('\n') + 1)..LineEnd()].Trim();

    private void SkipBlanks()
    {
        while (at < text.Length && text[at] != '\n')
        {
            if (char.IsWhiteSpace(text[at]))
                at++;
            else if (text[at] is '%' or '#')
                SkipComment();
            else if (IsContinuation())
                StartNextLine();
            else
                return;
        }
    }

    private void StartNextLine() => (at, line) = (Math.Min(LineEnd() + 1, text.Length), line + 1);

    /// <summary>The marks of a block comment stand alone on their lines, and blocks may nest.</summary>
    private void SkipComment()
    {
        int opening = line;
        for (int depth = Nesting(); depth > 0; depth += Nesting())
        {
            if (LineEnd() == text.Length)
                throw new MalformedFileException(new(file, opening), "this block comment is never closed with %}.");
            StartNextLine();
        }
        at = LineEnd();

        int Nesting() =>
            WholeLine() switch
            {
                "%{" or "#{" => 1,
                "%}" or "#}" => -1,
                _ => 0,
            };
    }

    /// <summary>A doubled quote stands for a quote, and does not close the string.</summary>
    private RecordField Quoted(int start)
    {
        for (; at < text.Length && text[at] != '\n'; at++)
        {
            if (text[at] == text[start] && (++at == text.Length || text[at] != text[start]))
                return new(text.AsMemory(start + 1, at - start - 2), line, IsQuoted: true);
        }
        throw new MalformedFileException(new(file, line), "a quote is left open.");
    }
}
