namespace Reliability.Reports.PlainText;

/// <summary>Builds a <see cref="TextTable"/> column by column, with a row for each item.</summary>
internal sealed class TableBuilder<T>(IReadOnlyList<T> items)
{
    private readonly List<string> headings = [];
    private readonly List<string[]> columns = [];
    private double[] bars = [];

    public TableBuilder<T> Column(string heading, Func<T, string> cell)
    {
        headings.Add(heading);
        columns.Add([.. items.Select(cell)]);
        return this;
    }

    /// <summary>A column of estimates, each with its error.</summary>
    public TableBuilder<T> Column(string heading, Func<T, Estimate> estimate) =>
        Column(heading, item => Figures.Format(estimate(item)));

    /// <summary>A column that is left out if all its cells are empty.</summary>
    public TableBuilder<T> OptionalColumn(string heading, Func<T, string> cell)
    {
        bool hasContent = items.Any(item => cell(item).Length > 0);
        return hasContent ? Column(heading, cell) : this;
    }

    /// <summary>Gives each row a bar in proportion to its size. There are none if no size is above zero.</summary>
    public TableBuilder<T> Bars(Func<T, double> size)
    {
        double[] lengths = [.. items.Select(item => Math.Max(0, size(item)))];
        double longest = lengths.DefaultIfEmpty().Max();
        bars = longest > 0 ? [.. lengths.Select(length => length / longest)] : [];
        return this;
    }

    public TextTable Build()
    {
        List<string[]> rows = [];
        for (int row = 0; row < items.Count; row++)
            rows.Add([.. columns.Select(cells => cells[row])]);

        return new([.. headings], rows) { Bars = bars };
    }
}
