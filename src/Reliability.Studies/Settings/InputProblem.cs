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
        string place = string.Join(", ", PartsOfPlace());
        return place.Length == 0 ? Cause : $"{place}: {Cause}";
    }

    private IEnumerable<string> PartsOfPlace()
    {
        if (File is not null)
            yield return File;
        if (Line is not null)
            yield return $"line {Line}";
        if (Table is not null)
            yield return $"table {Table}";
        if (Row is not null)
            yield return RowLabel ?? $"row {Row}";
        if (Column is not null)
            yield return $"column {Column}";
    }
}
