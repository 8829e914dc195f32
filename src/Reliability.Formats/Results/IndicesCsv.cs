using Reliability.Formats.Tables;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Results;

/// <summary>A result's indices as CSV.</summary>
internal static class IndicesCsv
{
    /// <summary>A row for each index.</summary>
    public static string System(StudyResult result) =>
        CsvText.Table(
            ["index", "value", "standard_error", "upper_bound"],
            IndexKind.All.Select(kind => Cells(kind.Of(result.Indices)).Prepend(kind.Column))
        );

    /// <summary>A row for each bus.</summary>
    public static string Buses(StudyResult result) => ByName("bus", result.Buses.Select(bus => (bus.Bus, bus.Indices)));

    /// <summary>A row for each area. With none it is a header alone, which replaces the table of an earlier run.</summary>
    public static string Areas(StudyResult result) =>
        ByName("area", result.Areas.Select(area => (area.Area, area.Indices)));

    /// <summary>A row for each scenario: what it sets, its search's answer, its indices, and their changes from the first row.</summary>
    public static string Sweep(IReadOnlyList<SweepRow> rows)
    {
        (string Heading, Func<SweepRow, string> Cell)[] columns =
        [
            .. rows[0].Values.Keys.Select(key => Text(key, row => row.Values[key])),
            Number("capacity_mw", row => row.CapacityMw?.Value),
            Number("capacity_mw_low", row => row.CapacityMw?.Low),
            Number("capacity_mw_high", row => row.CapacityMw?.High),
            .. Change("capacity_mw", change => change.CapacityMw),
            .. IndexKind.All.SelectMany(kind =>
                Headings(kind).Select((heading, at) => Text(heading, row => Cells(kind.Of(row.Indices))[at]))
            ),
            .. Change(IndexKind.Lole.Column, change => change.LoleHoursPerYear),
            .. Change(IndexKind.Eens.Column, change => change.EensMwhPerYear),
            .. Change(IndexKind.Lolf.Column, change => change.LolfPerYear),
            Text("method_used", row => EnumNames.Of(row.Method)),
            Number("years_simulated", row => row.Years),
            Text("converged", row => row.Converged ? "true" : "false"),
        ];
        return CsvText.Table(
            columns.Select(column => column.Heading),
            rows.Select(row => columns.Select(column => column.Cell(row)))
        );

        static (string, Func<SweepRow, string>) Text(string heading, Func<SweepRow, string> of) =>
            (heading, row => CsvText.Literal(of(row)));

        static (string, Func<SweepRow, string>) Number(string heading, Func<SweepRow, double?> of) =>
            (heading, row => CsvText.Number(of(row)));

        static (string, Func<SweepRow, string>)[] Change(string column, Func<SweepDifference, Estimate?> of) =>
            [
                Number($"{column}_change", row => row.FromFirst is { } change ? of(change)?.Value : null),
                Number($"{column}_change_se", row => row.FromFirst is { } change ? of(change)?.StandardError : null),
            ];
    }

    private static string ByName(string heading, IEnumerable<(string Name, AdequacyIndices Indices)> rows) =>
        CsvText.Table(
            [heading, .. IndexKind.All.SelectMany(Headings)],
            rows.Select(row =>
                IndexKind.All.SelectMany(kind => Cells(kind.Of(row.Indices))).Prepend(CsvText.Literal(row.Name))
            )
        );

    private static string[] Headings(IndexKind kind) =>
        [kind.Column, $"{kind.Column}_se", $"{kind.Column}_upper_bound"];

    private static string[] Cells(Estimate estimate) =>
        [CsvText.Number(estimate.Value), CsvText.Number(estimate.StandardError), CsvText.Number(estimate.UpperBound)];
}
