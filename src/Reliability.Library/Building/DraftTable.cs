using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;
using Reliability.Formats.Text;

namespace Reliability.Library.Building;

/// <summary>What was added to one table, unchecked: single rows, and then the hours of each year of series.</summary>
/// <remarks>
/// The readers place a finding by file and line. The table therefore poses as its usual file, with a line for each of
/// its rows, and <see cref="NameRow"/> turns such a line back into a row.
/// </remarks>
internal sealed class DraftTable
{
    private readonly List<DraftRow> rows = [];
    private readonly List<DraftYear> years = [];
    private readonly List<(string Column, DraftYear Year)> repeatedSeries = [];

    public DraftRow AddRow()
    {
        DraftRow row = new();
        rows.Add(row);
        return row;
    }

    public void AddSeries(string column, double[] values, string? weatherYear)
    {
        DraftYear? year = years.Find(known => known.Name == weatherYear);
        if (year is null)
        {
            year = new(weatherYear);
            years.Add(year);
        }

        if (!year.TryAdd(column, values))
            repeatedSeries.Add((column, year));
    }

    /// <summary>The table as the readers take it. Its rows are made as they are read, so none is kept.</summary>
    public Table Open(TableSchema schema, Findings findings)
    {
        InputPlace place = new(TableFinder.DefaultFile(schema));
        foreach ((string column, DraftYear year) in repeatedSeries)
        {
            string when = year.Name is null ? "" : $" for weather year {Spelling.Quote(year.Name)}";
            findings.Reject(place with { Column = column }, $"the series was added twice{when}.");
        }

        return new Table(place, $"the {schema.Name} table", Rows(place, findings), findings)
        {
            Columns = MatchColumns(schema, place, findings),
        };
    }

    /// <summary>The finding with the row that a line stands for, and words by which to know that row.</summary>
    public InputProblem NameRow(InputProblem finding, int line, TableSchema schema)
    {
        if (line <= rows.Count)
        {
            // The first column of a table is the one that says what a row is about, if any does.
            Column first = schema.Columns[0];
            string id = first.IsText ? rows[line - 1].TextOf(first.Name) : "";
            return finding with { Row = line, RowLabel = id == "" ? null : $"row {line} ({Spelling.Quote(id)})" };
        }

        (DraftYear year, int hour) = Hours().ElementAt(line - rows.Count - 1);
        string label = year.Name is null ? $"hour {hour}" : $"weather year {Spelling.Quote(year.Name)}, hour {hour}";
        return finding with { Row = hour, RowLabel = label };
    }

    private IEnumerable<(DraftYear Year, int Hour)> Hours() =>
        years.SelectMany(year => Enumerable.Range(1, year.Hours).Select(hour => (year, hour)));

    private IEnumerable<Row> Rows(InputPlace table, Findings findings)
    {
        int line = 0;
        foreach (DraftRow row in rows)
            yield return NextRow(row.TextOf);
        foreach ((DraftYear year, int hour) in Hours())
            yield return NextRow(column => year.TextOf(column, hour));

        Row NextRow(Func<string, string> textOf)
        {
            line++;
            InputPlace place = table with { Line = line };
            return new Row(place, CellOf, findings);

            Cell? CellOf(Column column) => new Cell(textOf(column.Name), place with { Column = column.Name });
        }
    }

    /// <summary>The columns that were given. An unknown one is an error, as in a table inside a study file.</summary>
    private List<Column> MatchColumns(TableSchema schema, InputPlace place, Findings findings)
    {
        // With its first column, an empty table is refused for having no rows, and not for lacking a column.
        if (rows.Count == 0 && years.Count == 0)
            return [schema.Columns[0]];

        IEnumerable<string> ofRows = rows.SelectMany(row => row.ColumnNames);
        IEnumerable<string> ofYears = years.SelectMany(year => year.ColumnNames);
        List<Column> columns = [];
        foreach (string name in ofRows.Union(ofYears))
        {
            Column? column = schema.Columns.FirstOrDefault(own => own.Name == name) ?? schema.UserColumn?.Invoke(name);
            if (column is not null)
                columns.Add(column);
            else
                findings.Reject(FirstUse(name, place), $"unknown column {Spelling.Quote(name)}. {Hint(name, schema)}");
        }
        return columns;
    }

    private InputPlace FirstUse(string column, InputPlace table)
    {
        int index = rows.FindIndex(row => row.ColumnNames.Contains(column));
        return index < 0 ? table : table with { Line = index + 1 };
    }

    private static string Hint(string column, TableSchema schema)
    {
        string[] known = [.. schema.Columns.Select(own => own.Name)];
        bool mayBeSeries = schema.UserColumn is not null && Spelling.Closest(column, known) is null;
        return mayBeSeries
            ? "The heading of a series ends with its unit: _pu, _mw or, for wind speed, _ms."
            : Spelling.Suggest(column, known);
    }
}
