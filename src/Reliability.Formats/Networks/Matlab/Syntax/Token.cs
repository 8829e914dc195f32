namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>One piece of MATLAB text. The space around it matters inside brackets: [1 -2] is not [1 - 2].</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Line, bool FollowsSpace, bool PrecedesSpace)
{
    public bool EndsLine => Kind == TokenKind.EndOfFile || Is("\n");

    public bool EndsStatement => EndsLine || Is(";") || Is(",");

    /// <summary>Whether the token is this word or symbol, and not a string that holds it.</summary>
    public bool Is(string text) => Kind != TokenKind.Text && Text == text;
}
