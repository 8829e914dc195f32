using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>The tokens of a file, for the parsers to take one by one.</summary>
internal sealed class Tokens
{
    /// <summary>Brackets and blocks are parsed by recursion, which must not overflow the stack.</summary>
    private const int DeepestNesting = 50;

    /// <summary>The functions that can change any variable, wherever they are called.</summary>
    private static readonly string[] Meddlers = ["eval", "evalc", "evalin", "assignin"];

    private readonly Scanner scanner;
    private readonly string file;
    private int nesting;

    public Tokens(string text, string file)
    {
        this.file = file;
        scanner = new Scanner(text, file);
        Upcoming = scanner.Next();
    }

    /// <summary>The token that <see cref="Take"/> gives next.</summary>
    public Token Upcoming { get; private set; }

    public InputPlace Here => new(file, Upcoming.Line);

    public bool AtEnd => Upcoming.Kind == TokenKind.EndOfFile;

    /// <summary>The name of such a function, from when it is taken until the parser clears this.</summary>
    public Token? Meddler { get; set; }

    public Token Take()
    {
        Token taken = Upcoming;
        Upcoming = scanner.Next();
        if (taken.Kind == TokenKind.Word && Meddlers.Contains(taken.Text))
            Meddler ??= taken;
        return taken;
    }

    /// <summary>Takes the upcoming token if it is this word or symbol.</summary>
    public bool TakeIf(string text)
    {
        bool isThere = Upcoming.Is(text);
        if (isThere)
            Take();
        return isThere;
    }

    public void Require(string symbol)
    {
        if (!TakeIf(symbol))
            throw Unexpected();
    }

    public string RequireWord() => Upcoming.Kind == TokenKind.Word ? Take().Text : throw Unexpected();

    public T Nested<T>(Func<T> parse)
    {
        if (nesting == DeepestNesting)
            throw Fault(Upcoming.Line, $"brackets or blocks are nested more than {DeepestNesting} deep.");

        nesting++;
        T parsed = parse();
        nesting--;
        return parsed;
    }

    public MalformedFileException Unexpected()
    {
        if (Upcoming.EndsLine)
            return Fault(Upcoming.Line, "the line ends in the middle of a statement.");
        if (Upcoming.Is("//"))
            return Fault(Upcoming.Line, "\"//\" is not MATLAB, whose comments start with %.");
        return Fault(Upcoming.Line, $"{Spelling.Quote(Upcoming.Text)} cannot stand here in MATLAB.");
    }

    public MalformedFileException Fault(int line, string cause, int? column = null) =>
        new(new InputPlace(file, line, column is null ? null : $"{column}"), cause);
}
