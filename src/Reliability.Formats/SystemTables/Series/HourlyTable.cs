using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The series of a table that buses or units may follow, sorted into weather years.</summary>
/// <param name="place">The table's file, or its key in the study file.</param>
/// <param name="title">What messages about other tables call this one.</param>
/// <param name="series">What was read.</param>
/// <param name="advice">Proposes a mapping for the series that nothing follows.</param>
internal sealed class HourlyTable(InputPlace place, string title, SortedSeries series, string advice)
{
    /// <summary>The series of every bus that has no other.</summary>
    public const string SystemLoad = "load";

    public const string RuleOfHeadings = "The heading of one ends with its unit: _pu, _mw or, for wind speed, _ms.";

    private const int MostSeriesListed = 20;

    private static readonly Column DefaultLoad = new(Bus.DefaultSeries, ColumnUse.Optional);

    public static TableSchema Load { get; } = SchemaOf("load", [TimeColumns.Hour, DefaultLoad, .. TimeColumns.Others]);

    public static TableSchema Availability { get; } =
        SchemaOf("availability", [TimeColumns.Hour, .. TimeColumns.Others]);

    public InputPlace Place => place;

    public string Title => title;

    public IReadOnlyList<SeriesColumn> Columns => series.Columns;

    public IReadOnlyList<TableYear> Years => series.Years;

    /// <summary>The headings of the series that nothing can follow, which were not read.</summary>
    public IReadOnlyList<string> IdleSeries { get; init; } = [];

    /// <summary>The headings that name neither a time nor a series.</summary>
    public IReadOnlyList<string> UnreadHeadings { get; init; } = [];

    /// <summary>For the end of a message: a space and a proposed mapping, or nothing.</summary>
    public string Advice => advice;

    /// <summary>For a message: a space and a sentence that lists the table's series.</summary>
    public string SeriesFound =>
        $" The series found are {List(Columns.Select(column => column.Label).Concat(IdleSeries))}.";

    /// <summary>The table, or null once its problems are among the findings.</summary>
    public static HourlyTable? Read(Table table, SeriesRequest request, Findings findings)
    {
        using SeriesTable? source = SeriesTable.Open(table, request, findings);
        if (source is null)
            return null;
        return table.Mapping.SeriesIn is null ? new ColumnPerSeries(source).Read() : RowPerSeries.Read(source);
    }

    public static string List(IEnumerable<string> series) =>
        NameLists.FirstFew([.. series.Select(Spelling.QuoteHeading)], MostSeriesListed);

    public InputPlace PlaceOf(SeriesColumn column) => new(Place.File, Column: column.Label);

    /// <summary>The first hour in which a series has this value.</summary>
    public InputPlace PlaceOf(SeriesColumn column, double value) =>
        PlaceOf(column) with
        {
            Line = column.LineOf(value),
        };

    private static TableSchema SchemaOf(string name, Column[] columns) =>
        new(name, columns)
        {
            UserColumn = SeriesHeading.ColumnOf,
            MayAdopt = heading => TimeHeading.Parse(heading) is not null,
        };
}
