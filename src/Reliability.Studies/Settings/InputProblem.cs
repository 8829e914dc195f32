namespace Reliability;

/// <summary>One thing wrong with the input, and as much of its place as is known.</summary>
public sealed record InputProblem(string Cause)
{
    public string? File { get; init; }

    public int? Line { get; init; }

    /// <summary>A table's column by name, or a position in the line.</summary>
    public string? Column { get; init; }

    /// <summary>Such as: generators.csv, line 14, column mttr_h: "5O" is not a number.</summary>
    public override string ToString()
    {
        string?[] place = [File, Line is null ? null : $"line {Line}", Column is null ? null : $"column {Column}"];
        string prefix = string.Join(", ", place.OfType<string>());
        return prefix.Length == 0 ? Cause : $"{prefix}: {Cause}";
    }
}
