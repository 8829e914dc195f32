namespace Reliability.Reports.PlainText;

/// <summary>Rows of text under headings, for the report or the terminal to lay out.</summary>
internal sealed record TextTable(IReadOnlyList<string> Headings, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    private const string Indent = "  ";
    private const string ColumnGap = "   ";

    public static TextTable Empty { get; } = new([], []);

    /// <summary>For each row, a length from 0 to 1 that the report draws behind its first cell; or empty.</summary>
    public IReadOnlyList<double> Bars { get; init; } = [];

    public bool IsEmpty => Rows.Count == 0;

    /// <summary>Begins a table with a row for each item.</summary>
    public static TableBuilder<T> Of<T>(IEnumerable<T> items) => new([.. items]);

    /// <summary>A line for each row, in aligned columns.</summary>
    public static IEnumerable<string> Align(IReadOnlyList<IReadOnlyList<string>> rows)
    {
        int[] widths = new int[rows[0].Count];
        for (int column = 0; column < widths.Length; column++)
            widths[column] = rows.Max(row => row[column].Length);

        return rows.Select(row => Line(row, widths));
    }

    public TextTable Take(Range rows) => new(Headings, [.. Rows.Take(rows)]) { Bars = [.. Bars.Take(rows)] };

    /// <summary>A blank line and then the table in aligned columns; nothing if it has no rows.</summary>
    public IEnumerable<string> ToLines() => IsEmpty ? [] : ["", .. Align([Headings, .. Rows])];

    private static string Line(IReadOnlyList<string> cells, int[] widths)
    {
        IEnumerable<string> padded = cells.Select((cell, column) => cell.PadRight(widths[column]));
        return Indent + string.Join(ColumnGap, padded).TrimEnd();
    }
}
