namespace Reliability.Reports.PlainText;

/// <summary>Rows of text under headings, for the report or the terminal to lay out.</summary>
internal sealed record TextTable(IReadOnlyList<string> Headings, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>For each row, a length from 0 to 1 that the report draws behind its first cell; empty for none.</summary>
    public IReadOnlyList<double> Bars { get; init; } = [];

    /// <summary>A row for each item, and with <paramref name="bar"/> a bar in proportion to the longest.</summary>
    public static TextTable Of<T>(
        IEnumerable<T> items,
        IEnumerable<string> headings,
        Func<T, IReadOnlyList<string>> row,
        Func<T, double>? bar = null
    )
    {
        T[] all = [.. items];
        double[] lengths = bar is null ? [] : [.. all.Select(item => Math.Max(0, bar(item)))];
        double longest = lengths.DefaultIfEmpty().Max();
        return new([.. headings], [.. all.Select(row)])
        {
            Bars = longest > 0 ? [.. lengths.Select(length => length / longest)] : [],
        };
    }

    public TextTable Take(Range rows) => new(Headings, [.. Rows.Take(rows)]) { Bars = [.. Bars.Take(rows)] };

    /// <summary>A blank line and then the table in aligned columns; nothing if it has no rows.</summary>
    public IEnumerable<string> ToLines() => Rows.Count == 0 ? [] : ["", .. Align([Headings, .. Rows])];

    public static IEnumerable<string> Align(IReadOnlyList<IReadOnlyList<string>> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row =>
            "  " + string.Join("   ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd()
        );
    }
}
