namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>Parses a whole MATLAB file, whether or not its statements can be run.</summary>
internal sealed class StatementParser
{
    private static readonly string[] Ends =
    [
        "end",
        "endfunction",
        "endif",
        "endfor",
        "endwhile",
        "endswitch",
        "end_try_catch",
    ];
    private static readonly string[] BodyEnds = [.. Ends, "else", "elseif", "function"];
    private static readonly string[] BlockStarts = ["for", "parfor", "while", "switch", "try"];

    /// <summary>These only steer a block, and no block is run.</summary>
    private static readonly string[] BlockParts = ["case", "otherwise", "catch", "break", "continue"];

    private readonly Tokens tokens;
    private readonly ExpressionParser expressions;

    private StatementParser(Tokens tokens)
    {
        this.tokens = tokens;
        expressions = new ExpressionParser(tokens);
    }

    public static CodeFile Parse(string text, string file) => new StatementParser(new Tokens(text, file)).ParseFile();

    private bool IsAt(string[] keywords) =>
        tokens.Upcoming.Kind == TokenKind.Word && keywords.Contains(tokens.Upcoming.Text);

    private CodeFile ParseFile()
    {
        SkipSeparators();
        List<string> outputs = tokens.TakeIf("function") ? ParseHeader().Outputs : [];
        List<Statement> body = ParseFunctionBody();

        HashSet<string> localFunctions = [];
        while (!tokens.AtEnd)
        {
            tokens.Require("function");
            localFunctions.Add(ParseHeader().Name);
            ParseFunctionBody();
        }
        return new CodeFile(outputs, body, localFunctions);
    }

    /// <summary>
    /// Reads "mpc = case9" or "[baseMVA, bus, ...] = case9". The name may be anything that a file's is.
    /// </summary>
    private (List<string> Outputs, string Name) ParseHeader()
    {
        List<string> words = [];
        while (!tokens.Upcoming.Is("=") && !tokens.Upcoming.EndsLine)
        {
            Token token = tokens.Take();
            if (token.Kind == TokenKind.Word)
                words.Add(token.Text);
        }
        if (!tokens.TakeIf("="))
            return ([], words.FirstOrDefault() ?? "");

        string name = tokens.Upcoming.Text;
        while (!tokens.Upcoming.EndsStatement)
        {
            if (tokens.Take().Is("("))
                SkipTo(")");
        }
        return (words, name);
    }

    private void SkipTo(string symbol)
    {
        while (!tokens.Upcoming.EndsLine && !tokens.Upcoming.Is(symbol))
            tokens.Take();
    }

    private List<Statement> ParseFunctionBody()
    {
        List<Statement> body = ParseBody();
        while (IsAt(Ends) || tokens.Upcoming.Is("return"))
        {
            tokens.Take();
            SkipSeparators();
        }
        return body;
    }

    private void SkipSeparators()
    {
        while (tokens.Upcoming.EndsStatement && !tokens.AtEnd)
            tokens.Take();
    }

    private List<Statement> ParseBody()
    {
        List<Statement> body = [];
        SkipSeparators();
        while (!tokens.AtEnd && !IsAt(BodyEnds))
        {
            if (ParseStatement() is { } statement)
                body.Add(statement);
            AddMeddler(body);
            SkipSeparators();
        }
        AddMeddler(body);
        return body;
    }

    /// <summary>
    /// A call such as eval(...) counts as a statement of its own, however deep in an expression it is.
    /// </summary>
    private void AddMeddler(List<Statement> body)
    {
        if (tokens.Meddler is { } meddler)
            body.Add(new Statement.Command(meddler.Line, meddler.Text, Words: []));
        tokens.Meddler = null;
    }

    /// <summary>Null for one that does nothing by itself.</summary>
    private Statement? ParseStatement()
    {
        int line = tokens.Upcoming.Line;
        expressions.Subject = "the matrix";
        if (tokens.TakeIf("if"))
            return tokens.Nested(() => ParseChoice(line));
        if (IsAt(BlockStarts))
            return tokens.Nested(() => ParseBlock(line));
        if (tokens.TakeIf("return"))
            return new Statement.Return(line);
        if (IsAt(BlockParts))
        {
            if (tokens.Take().Text is "case" or "catch" && !tokens.Upcoming.EndsStatement)
                expressions.Parse();
            return null;
        }

        Statement simple = tokens.Upcoming.Kind == TokenKind.Word ? ParseAfterName(line) : ParseAfterOther(line);
        return tokens.Upcoming.EndsStatement || IsAt(BodyEnds) ? simple : throw tokens.Unexpected();
    }

    private Statement.Choice ParseChoice(int line)
    {
        List<(Expression? Condition, List<Statement> Body)> branches = [(expressions.Parse(), ParseBody())];
        while (tokens.TakeIf("elseif"))
            branches.Add((expressions.Parse(), ParseBody()));
        if (tokens.TakeIf("else"))
            branches.Add((null, ParseBody()));
        RequireEnd(line, "if");
        return new Statement.Choice(line, branches);
    }

    private Statement.Block ParseBlock(int line)
    {
        string keyword = tokens.Take().Text;
        List<Statement> body = [];
        if (keyword is "for" or "parfor")
            body.Add(ParseLoopVariable(line));
        else if (keyword != "try")
            expressions.Parse();

        body.AddRange(ParseBody());
        RequireEnd(line, keyword);
        return new Statement.Block(line, keyword, body);
    }

    private Statement.Assignment ParseLoopVariable(int line)
    {
        bool hasBrackets = tokens.TakeIf("(");
        Expression.Reference variable = new(tokens.RequireWord(), Steps: []);
        tokens.Require("=");
        Expression values = expressions.Parse();
        if (hasBrackets)
            tokens.Require(")");
        return new Statement.Assignment(line, [variable], values);
    }

    private void RequireEnd(int line, string keyword)
    {
        if (!IsAt(Ends))
            throw tokens.Fault(line, $"this \"{keyword}\" is never closed with \"end\".");
        tokens.Take();
    }

    private Statement ParseAfterName(int line)
    {
        string name = tokens.Take().Text;
        if (StartsCommandWord(tokens.Upcoming))
        {
            List<string> words = [];
            while (!tokens.Upcoming.EndsStatement)
                words.Add(tokens.Take().Text);
            return new Statement.Command(line, name, words);
        }

        Expression.Reference reference = expressions.ParseReference(name);
        if (!tokens.TakeIf("="))
            return new Statement.Bare(line, expressions.ParseAfter(reference));

        expressions.Subject = string.Join('.', reference.Path);
        return new Statement.Assignment(line, [reference], expressions.Parse());
    }

    private static bool StartsCommandWord(Token token)
    {
        bool isOption = token.Is("-") && !token.PrecedesSpace;
        return token.FollowsSpace && (token.Kind is TokenKind.Word or TokenKind.Text or TokenKind.Number || isOption);
    }

    /// <summary>
    /// An assignment of several outputs. A value alone would do nothing, so it is data that went astray.
    /// </summary>
    private Statement.Assignment ParseAfterOther(int line)
    {
        if (!tokens.Upcoming.Is("["))
            throw tokens.Unexpected();

        Expression outputs = expressions.Parse();
        if (outputs is not Expression.Brackets { Rows: [{ Numbers: null } row] } || !tokens.TakeIf("="))
            throw tokens.Fault(line, "this matrix is not given a name.");

        Expression.Reference?[] targets = [.. row.Elements.Select(element => element as Expression.Reference)];
        return new Statement.Assignment(line, targets, expressions.Parse());
    }
}
