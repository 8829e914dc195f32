namespace Reliability.Formats.Networks.Matlab.Syntax;

internal enum TokenKind
{
    EndOfFile,

    /// <summary>An operator, a bracket, a separator or the end of a line.</summary>
    Symbol,

    /// <summary>A name or a keyword. So is anything that starts like a number and is none, such as 8O or 2i.</summary>
    Word,

    Number,

    /// <summary>A string, without its quotes.</summary>
    Text,
}
