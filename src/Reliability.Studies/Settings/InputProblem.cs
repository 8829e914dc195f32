namespace Reliability;

/// <summary>One thing wrong with the input, and as much of its place as is known.</summary>
public sealed record InputProblem(string Cause)
{
    public string? File { get; init; }

    public int? Line { get; init; }

    /// <summary>The table's name, in a study that was built in memory and so has no file or line.</summary>
    public string? Table { get; init; }

    /// <summary>
    /// The row of <see cref="Table"/>, from 1 in the order in which rows were added. In a series it is the hour.
    /// </summary>
    public int? Row { get; init; }

    /// <summary>The row in words, where they say more than its number does.</summary>
    internal string? RowLabel { get; init; }

    /// <summary>A table's column by name, or a position in the line.</summary>
    public string? Column { get; init; }

    /// <summary>Such as: generators.csv, line 14, column mttr_h: "5O" is not a number.</summary>
    public override string ToString()
    {
        string?[] place =
        [
            File,
            Line is null ? null : $"line {Line}",
            Table is null ? null : $"table {Table}",
            Row is null ? null : RowLabel ?? $"row {Row}",
            Column is null ? null : $"column {Column}",
        ];
        string prefix = string.Join(", ", place.OfType<string>());
        return prefix.Length == 0 ? Cause : $"{prefix}: {Cause}";
    }
}
