using Reliability.Formats.Networks.Records;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>Parses MATLAB's expressions, with its order of operators.</summary>
internal sealed class ExpressionParser(Tokens tokens)
{
    /// <summary>The operators between two operands, from those that bind least. Powers bind more than any.</summary>
    private static readonly string[][] Levels =
    [
        ["||"],
        ["&&"],
        ["|"],
        ["&"],
        ["==", "~=", "<", "<=", ">", ">="],
        [":"],
        ["+", "-"],
        ["*", "/", "\\", ".*", "./"],
    ];

    private static readonly string[] Signs = ["+", "-", "~"];
    private static readonly string[] Powers = ["^", ".^"];
    private static readonly string[] Transpositions = ["'", ".'"];

    /// <summary>Whether a space can part two elements, as it does in square and curly brackets.</summary>
    private bool isInRow;

    /// <summary>What messages call the matrices of the present statement.</summary>
    public string Subject { get; set; } = "";

    public Expression Parse() => tokens.Nested(() => ParseLevel(0));

    /// <summary>The fields and subscripts after a name that has been taken.</summary>
    public Expression.Reference ParseReference(string name)
    {
        List<Access> steps = [];
        while (!(isInRow && tokens.Upcoming.FollowsSpace) && ParseAccess() is { } step)
            steps.Add(step);
        return new Expression.Reference(name, steps);
    }

    /// <summary>The rest of an expression whose first operand has been parsed.</summary>
    public Expression ParseAfter(Expression first)
    {
        Expression parsed = ParsePowers(first);
        for (int level = Levels.Length - 1; level >= 0; level--)
            parsed = ParseOperators(parsed, level);
        return parsed;
    }

    private bool IsAt(string[] operators)
    {
        Token token = tokens.Upcoming;
        if (token.Kind != TokenKind.Symbol || !operators.Contains(token.Text))
            return false;

        bool isSignOfNextElement = isInRow && token.FollowsSpace && !token.PrecedesSpace && Signs.Contains(token.Text);
        return !isSignOfNextElement;
    }

    private Expression ParseLevel(int level)
    {
        if (level == Levels.Length)
            return ParseSigned(() => ParsePowers(ParseOperand()));
        return ParseOperators(ParseLevel(level + 1), level);
    }

    private Expression ParseOperators(Expression first, int level)
    {
        if (!IsAt(Levels[level]))
            return first;

        List<(string Operator, Expression? Operand)> rest = [];
        while (IsAt(Levels[level]))
            rest.Add((tokens.Take().Text, ParseLevel(level + 1)));

        return (rest[0].Operator, rest.Count) switch
        {
            (":", 1) => new Expression.Range(first, Step: null, rest[0].Operand!),
            (":", 2) => new Expression.Range(first, rest[0].Operand, rest[1].Operand!),
            _ => new Expression.Chain(first, rest),
        };
    }

    private Expression ParseSigned(Func<Expression> parseOperand)
    {
        Token sign = tokens.Upcoming;
        if (sign.Kind != TokenKind.Symbol || !Signs.Contains(sign.Text))
            return parseOperand();

        tokens.Take();

        // In a list of outputs, a lone ~ throws one away.
        if (sign.Is("~") && (tokens.Upcoming.Is(",") || tokens.Upcoming.Is("]")))
            return new Expression.Opaque("~");

        Expression operand = tokens.Nested(() => ParseSigned(parseOperand));
        if (sign.Is("-") && operand is Expression.Number number)
            return new Expression.Number(-number.Value);
        return new Expression.Unary(sign.Text, operand);
    }

    private Expression ParsePowers(Expression first)
    {
        if (!IsAt(Powers) && !IsAt(Transpositions))
            return first;

        List<(string Operator, Expression? Operand)> rest = [];
        while (IsAt(Powers) || IsAt(Transpositions))
        {
            string symbol = tokens.Take().Text;
            rest.Add((symbol, Powers.Contains(symbol) ? ParseSigned(ParseOperand) : null));
        }
        return new Expression.Chain(first, rest);
    }

    private Expression ParseOperand()
    {
        Token token = tokens.Upcoming;
        if (token.Kind == TokenKind.Number)
            return new Expression.Number(new RecordField(tokens.Take().Text.AsMemory(), token.Line).Number!.Value);
        if (token.Kind == TokenKind.Text)
            return new Expression.Text(tokens.Take().Text);
        if (tokens.TakeIf("end"))
            return new Expression.Last();
        if (token.Kind == TokenKind.Word)
            return ParseReference(tokens.Take().Text);
        if (tokens.TakeIf("("))
            return ParseArguments(")") is [Expression inner] ? inner : throw tokens.Unexpected();
        if (tokens.TakeIf("["))
            return new Expression.Brackets(Subject, ParseRows(token.Line, "]"));
        return ParseOpaque();
    }

    private Expression.Opaque ParseOpaque()
    {
        int line = tokens.Upcoming.Line;
        if (tokens.TakeIf("{"))
        {
            ParseRows(line, "}");
            return new Expression.Opaque("a cell array");
        }

        tokens.Require("@");
        if (tokens.TakeIf("("))
            ParseArguments(")");
        Parse();
        return new Expression.Opaque("a function");
    }

    private Access? ParseAccess()
    {
        if (tokens.TakeIf("("))
            return new Access(Arguments: ParseArguments(")"));

        if (tokens.TakeIf("{"))
            ParseArguments("}");
        else if (!tokens.TakeIf("."))
            return null;
        else if (tokens.TakeIf("("))
            ParseArguments(")");
        else
            return new Access(Field: tokens.RequireWord());
        return new Access();
    }

    /// <summary>What stands between commas, up to the closing bracket.</summary>
    private List<Expression> ParseArguments(string closer)
    {
        bool wasInRow = isInRow;
        isInRow = false;
        List<Expression> arguments = [];
        while (!tokens.TakeIf(closer))
        {
            if (arguments.Count > 0)
                tokens.Require(",");
            arguments.Add(tokens.TakeIf(":") ? new Expression.All() : Parse());
        }
        isInRow = wasInRow;
        return arguments;
    }

    private List<BracketRow> ParseRows(int firstLine, string closer)
    {
        bool wasInRow = isInRow;
        isInRow = true;
        List<BracketRow> rows = [];
        while (!tokens.TakeIf(closer))
        {
            if (tokens.AtEnd || tokens.Upcoming.Is("="))
                throw tokens.Fault(firstLine, $"{Subject} is never closed with {closer}.");
            if (!tokens.TakeIf(";") && !tokens.TakeIf("\n") && !tokens.TakeIf(","))
                rows.Add(ParseRow(closer));
        }
        isInRow = wasInRow;
        return rows;
    }

    private BracketRow ParseRow(string closer)
    {
        int line = tokens.Upcoming.Line;
        List<Expression> elements = [];
        bool followsComma = true;
        while (!EndsRow(tokens.Upcoming))
        {
            Token first = tokens.Upcoming;
            bool isParted = followsComma || first.FollowsSpace;
            if (!isParted || !CanStartElement(first))
                throw tokens.Fault(first.Line, $"{Spelling.Quote(first.Text)} is not a number.", elements.Count + 1);

            elements.Add(ParseElement());
            followsComma = tokens.TakeIf(",");
        }
        return BracketRow.Of(line, elements);

        bool EndsRow(Token token) => token.EndsLine || token.Is(";") || token.Is("=") || token.Is(closer);
    }

    /// <summary>Nearly every element is a number that another follows, and needs no search for operators.</summary>
    private Expression ParseElement()
    {
        if (tokens.Upcoming.Kind != TokenKind.Number)
            return Parse();

        Expression number = ParseOperand();
        return tokens.Upcoming.Kind == TokenKind.Symbol ? tokens.Nested(() => ParseAfter(number)) : number;
    }

    private static bool CanStartElement(Token token) =>
        token.Kind != TokenKind.Symbol || token.Text is "+" or "-" or "~" or "(" or "[" or "{" or "@";
}
