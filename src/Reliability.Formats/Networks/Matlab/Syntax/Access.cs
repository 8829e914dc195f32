namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>
/// One step into a value: a field, or arguments in round brackets. With neither it is a step that is not followed, such
/// as one into a cell array.
/// </summary>
internal sealed record Access(string? Field = null, List<Expression>? Arguments = null);
