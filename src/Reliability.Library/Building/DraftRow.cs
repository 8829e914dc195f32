namespace Reliability.Library.Building;

/// <summary>A row that was added by itself: the unchecked text of its cells, by the names of their columns.</summary>
internal sealed class DraftRow
{
    private readonly OrderedDictionary<string, string> cells = [];

    public IEnumerable<string> ColumnNames => cells.Keys;

    public void Set(string column, string text) => cells[column] = text;

    /// <summary>Empty for a column that was not set.</summary>
    public string TextOf(string column) => cells.GetValueOrDefault(column, "");
}
