using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Reads the column that names a table's rows, and sees that no name is used twice.</summary>
internal sealed class IdColumn(Column column)
{
    private readonly Dictionary<string, int?> lineById = [];
    private readonly LookalikeNames lookalikes = new();

    /// <summary>The ids in one cell, which has semicolons between them, or else spaces.</summary>
    public static string[] Split(string list)
    {
        const StringSplitOptions Tidily = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        char[]? anyWhiteSpace = null;
        return list.Contains(';') ? list.Split(';', Tidily) : list.Split(anyWhiteSpace, Tidily);
    }

    /// <summary>The cell that <see cref="Split"/> takes apart into these ids.</summary>
    public static string Join(IReadOnlyList<string> ids)
    {
        // The last id gets a semicolon too, so that a single id with a space in it stays whole.
        bool needsSemicolons = ids.Any(id => id.Any(char.IsWhiteSpace));
        return needsSemicolons ? string.Concat(ids.Select(id => $"{id};")) : string.Join(' ', ids);
    }

    /// <summary>The row's id, or "?" in place of a bad one.</summary>
    public string Read(Row row)
    {
        if (row.Text(column) is not { } id)
            return "?";
        if (!lineById.TryAdd(id, row.Place.Line))
            row.Reject(column, $"{Spelling.Quote(id)} is already on line {lineById[id]}.");
        lookalikes.WarnOfEarlier(id, row, column);
        return id;
    }
}
