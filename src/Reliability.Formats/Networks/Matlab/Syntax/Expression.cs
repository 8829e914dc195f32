namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>An expression as it is written. Long chains are lists, so that the tree is never deep.</summary>
internal abstract record Expression
{
    public sealed record Number(double Value) : Expression;

    public sealed record Text(string Value) : Expression;

    /// <summary>A colon that stands for a whole row or column.</summary>
    public sealed record All : Expression;

    /// <summary>The word "end" in a subscript.</summary>
    public sealed record Last : Expression;

    public sealed record Unary(string Operator, Expression Operand) : Expression;

    /// <summary>Operators that apply from left to right. A transposition has no operand.</summary>
    public sealed record Chain(Expression First, List<(string Operator, Expression? Operand)> Rest) : Expression;

    public sealed record Range(Expression First, Expression? Step, Expression Limit) : Expression;

    /// <summary>A variable or a function, with what follows it, as in mpc.bus(:, PD).</summary>
    public sealed record Reference(string Name, List<Access> Steps) : Expression
    {
        /// <summary>The name and the fields before the first subscript, as in mpc.bus.</summary>
        public string[] Path => [Name, .. Steps.Select(step => step.Field).TakeWhile(name => name is not null)!];
    }

    /// <summary>Rows in square brackets.</summary>
    /// <param name="Subject">What messages call the matrix.</param>
    /// <param name="Rows">Those that are not empty.</param>
    public sealed record Brackets(string Subject, List<BracketRow> Rows) : Expression;

    /// <summary>Something that no case needs the value of, which <paramref name="Kind"/> names for messages.</summary>
    public sealed record Opaque(string Kind) : Expression;
}
