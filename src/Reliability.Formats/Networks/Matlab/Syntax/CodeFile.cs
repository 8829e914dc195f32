namespace Reliability.Formats.Networks.Matlab.Syntax;

/// <summary>A MATLAB file: a script, or a function with perhaps some local functions after it.</summary>
/// <param name="Outputs">The variables that the function returns. A script has none.</param>
/// <param name="Body">The statements of the script or the first function.</param>
/// <param name="LocalFunctions">The names of the other functions, which hide any of MATLAB's own.</param>
internal sealed record CodeFile(List<string> Outputs, List<Statement> Body, HashSet<string> LocalFunctions);
