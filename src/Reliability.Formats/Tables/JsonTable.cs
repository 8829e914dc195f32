using System.Text.Json;
using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Reads a table that stands in the study file, as an array with an object for each row.</summary>
internal static class JsonTable
{
    public static Table Read(JsonItem array, TableSchema schema, Findings findings)
    {
        string[] given = [.. array.Children.SelectMany(row => row.Children).Select(member => member.Key).Distinct()];
        Column[] columns =
        [
            .. schema.Columns,
            .. given
                .Except(schema.Columns.Select(c => c.Name))
                .Select(key => schema.UserColumn?.Invoke(key))
                .OfType<Column>(),
        ];
        HashSet<string> keys = [.. columns.Select(column => column.Name)];
        IEnumerable<JsonItem> rows = array.Children.Select(row => row.AsObject(keys, findings)).OfType<JsonItem>();
        return new Table(array.Place, $"the {schema.Name} table", rows.Select(ToRow), findings)
        {
            Columns = [.. columns.IntersectBy(given, c => c.Name)],
        };

        Row ToRow(JsonItem row)
        {
            // An unknown key has been rejected, so the column that it stands for is not reported as missing too.
            string?[] misspelt =
            [
                .. row.Children.Where(m => !keys.Contains(m.Key)).Select(m => Spelling.Closest(m.Key, keys)),
            ];
            Dictionary<string, Cell?> cells = row
                .Children.Where(m => m.Token != JsonTokenType.Null && keys.Contains(m.Key))
                .DistinctBy(m => m.Key)
                .ToDictionary(
                    m => m.Key,
                    m => m.AsText(findings) is { } text ? new Cell(text, m.Place) : default(Cell?)
                );
            return new Row(row.Place, CellOf, '.', findings);

            Cell? CellOf(Column column) =>
                cells.TryGetValue(column.Name, out Cell? cell) ? cell
                : misspelt.Contains(column.Name) ? null
                : new Cell("", row.Place with { Key = column.Name });
        }
    }
}
