using System.Text.Json;
using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables.Finding;

/// <summary>Reads a table that stands in the study file, as an array with an object for each row.</summary>
internal static class JsonTable
{
    public static Table Read(JsonItem array, TableSchema schema, Findings findings)
    {
        // A table with too many rows is refused for that alone, so its keys are not worth a pass.
        IEnumerable<JsonItem> rows = array.Children.Count > InputLimits.MostSeriesRows ? [] : array.Children;
        string[] givenKeys = [.. rows.SelectMany(row => row.Children).Select(cell => cell.Key).Distinct()];
        Column[] columns = [.. schema.Columns, .. UserColumns(givenKeys, schema)];
        HashSet<string> knownKeys = [.. columns.Select(column => column.Name)];
        return new Table(array.Place, $"the {schema.Name} table", Rows(array, knownKeys, findings), findings)
        {
            Columns = [.. columns.IntersectBy(givenKeys, column => column.Name)],
            ExpectedRows = array.Children.Count,
        };
    }

    /// <summary>The columns whose names the user chose.</summary>
    private static IEnumerable<Column> UserColumns(string[] givenKeys, TableSchema schema)
    {
        IEnumerable<string> otherKeys = givenKeys.Except(schema.Columns.Select(column => column.Name));
        return otherKeys.Select(key => schema.UserColumn?.Invoke(key)).OfType<Column>();
    }

    private static IEnumerable<Row> Rows(JsonItem array, HashSet<string> knownKeys, Findings findings)
    {
        foreach (JsonItem element in array.Children)
        {
            if (element.AsObject(knownKeys, findings) is { } row)
                yield return ToRow(row, knownKeys, findings);
        }
    }

    private static Row ToRow(JsonItem row, HashSet<string> knownKeys, Findings findings)
    {
        // A null cell is one that has been rejected.
        Dictionary<string, Cell?> cells = [];
        List<string> misspeltColumns = [];
        foreach (JsonItem member in row.Children)
        {
            if (!knownKeys.Contains(member.Key))
            {
                if (Spelling.Closest(member.Key, knownKeys) is { } meant)
                    misspeltColumns.Add(meant);
            }
            else if (member.Token != JsonTokenType.Null)
            {
                string? text = member.AsText(findings);
                cells[member.Key] = text is null ? null : new Cell(text, member.Place);
            }
        }
        // A table may keep a million rows, so none holds on to its item.
        InputPlace place = row.Place;
        return new Row(place, CellOf, findings);

        Cell? CellOf(Column column)
        {
            if (cells.TryGetValue(column.Name, out Cell? cell))
                return cell;

            // An unknown key has been rejected, so the column that it stands for is not reported as missing too.
            if (misspeltColumns.Contains(column.Name))
                return null;
            return new Cell("", place with { Key = column.Name });
        }
    }
}
