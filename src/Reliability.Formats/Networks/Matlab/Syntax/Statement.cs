namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>A statement as it is written, with the line on which it starts.</summary>
internal abstract record Statement(int Line)
{
    /// <summary>A null target is an output that is thrown away with ~.</summary>
    public sealed record Assignment(int Line, Expression.Reference?[] Targets, Expression Value) : Statement(Line);

    /// <summary>An expression alone, such as disp(x) or the name of a script.</summary>
    public sealed record Bare(int Line, Expression Value) : Statement(Line);

    /// <summary>A name and words with no brackets, such as "format long".</summary>
    public sealed record Command(int Line, string Name, List<string> Words) : Statement(Line);

    /// <summary>The branch after "else" has no condition.</summary>
    public sealed record Choice(int Line, List<(Expression? Condition, List<Statement> Body)> Branches)
        : Statement(Line);

    /// <summary>A loop, a switch or a try, which is never run.</summary>
    public sealed record Block(int Line, string Keyword, List<Statement> Body) : Statement(Line);

    public sealed record Return(int Line) : Statement(Line);
}
