namespace Reliability;

/// <summary>One thing that is wrong with a study's input, and as much of its place as is known.</summary>
/// <param name="Cause">What is wrong, in words, without the place.</param>
public sealed record InputProblem(string Cause)
{
    /// <summary>
    /// The name of the file in which the problem lies. It is null if the problem belongs to no one file.
    /// </summary>
    public string? File { get; init; }

    /// <summary>
    /// The number of the line in the file, or of the row in a sheet, counted from 1. It is null if the problem belongs
    /// to no one line.
    /// </summary>
    public int? Line { get; init; }

    /// <summary>
    /// The name of the table in which the problem lies, for a study that was built in memory and so has no file or
    /// line. It is null otherwise.
    /// </summary>
    public string? Table { get; init; }

    /// <summary>
    /// The row of <see cref="Table"/> in which the problem lies, counted from 1 in the order in which rows were added.
    /// In a series it is the hour. It is null for a file, and if the problem belongs to no one row.
    /// </summary>
    public int? Row { get; init; }

    /// <summary>The row in words, where they say more than its number does.</summary>
    internal string? RowLabel { get; init; }

    /// <summary>
    /// The name of the table's column in which the problem lies, or a position in the line. It is null if the problem
    /// belongs to no one column.
    /// </summary>
    public string? Column { get; init; }

    /// <summary>
    /// Gives the place and the cause as one message, such as: generators.csv, line 14, column mttr_h: "5O" is not a
    /// number.
    /// </summary>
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
