using System.Text.Encodings.Web;
using System.Text.Json;
using Reliability.Formats.Problems;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Tables;

/// <summary>Where a table is, and how to read a file that another program laid out.</summary>
internal sealed record TableMapping
{
    /// <summary>Stands in a proposed mapping where no heading can be guessed.</summary>
    public const string Placeholder = "ITS HEADING";

    public static TableMapping None { get; } = new();

    /// <summary>The table's entry in the study file.</summary>
    public InputPlace Place { get; init; }

    public string? File { get; init; }

    /// <summary>Whether the file is the workbook that holds all the study's tables.</summary>
    public bool IsSource { get; init; }

    public string? Sheet { get; init; }

    public IReadOnlyList<MappedColumn> Columns { get; init; } = [];

    /// <summary>The zone of the table's times.</summary>
    public string? TimeZone { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>For a table with a row for each series and hour: the heading of the series' names.</summary>
    public string? SeriesIn { get; init; }

    /// <summary>The heading of that table's values.</summary>
    public string? ValuesIn { get; init; }

    /// <summary>The series, such as wind_pu, that columns headed by bare years hold.</summary>
    public string? YearsOf { get; init; }

    /// <summary>All the headings that it names.</summary>
    public IEnumerable<string> Headings =>
        Columns.Select(column => column.Heading).Append(SeriesIn).Append(ValuesIn).OfType<string>();

    public TableMapping With(string column, string heading) =>
        this with
        {
            Columns = [.. Columns.Where(other => other.Column != column), new MappedColumn(column, heading)],
        };

    /// <summary>A sentence that ends with a study file which has this mapping.</summary>
    public string Advice(TableSchema schema)
    {
        string table = Object(
            Member("file", IsSource ? null : File),
            Member("sheet", Sheet),
            Member("timeZone", TimeZone),
            Member("dateOrder", DateOrder is { } order ? EnumNames.Of(order) : null),
            Member("seriesIn", SeriesIn),
            Member("valuesIn", ValuesIn),
            Member("yearsOf", YearsOf),
            Columns.Count == 0 ? null : $"\"columns\": {Object([.. Columns.Select(MemberOf)])}"
        );
        string tables = Object($"{Quote(schema.Name)}: {table}");
        string study = Object(
            "\"formatVersion\": 1",
            Member("source", IsSource ? File : null),
            $"\"tables\": {tables}"
        );
        return $"To read the file as it is, check this mapping and put it in the study file (study.json): {study}";
    }

    private static string Object(params string?[] members) => $"{{{string.Join(", ", members.OfType<string>())}}}";

    private static string? MemberOf(MappedColumn column) => Member(column.Column, column.Heading);

    private static string? Member(string key, string? value) => value is null ? null : $"{Quote(key)}: {Quote(value)}";

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
