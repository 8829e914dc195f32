namespace Reliability.Formats.Problems;

/// <summary>Where something stands in the input.</summary>
/// <param name="File">
/// The name relative to the study, so that a message is the same from a folder, a zip or a blob.
/// </param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">A table's column by name, or a position in the line.</param>
/// <param name="Key">The JSON key or the option whose value this is.</param>
internal readonly record struct InputPlace(string? File, int? Line = null, string? Column = null, string? Key = null)
{
    public InputProblem Problem(string cause) =>
        new(Key is null ? cause : $"{Key}: {cause}")
        {
            File = File,
            Line = Line,
            Column = Column,
        };
}
