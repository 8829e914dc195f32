using Reliability.Reports.Comparing;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Cli.Terminal;

/// <summary>A comparison as a screen of plain text.</summary>
internal static class ComparisonSummary
{
    private const int BusesShown = 10,
        LongestValue = 40;

    public static IEnumerable<string> Lines(Comparison comparison) =>
        [
            .. Changes("Search", comparison.Search is { } search ? [search with { Name = $"{search.Name} (MW)" }] : []),
            .. Changes(
                "Index",
                comparison.Indices.Zip(IndexKind.All, (index, kind) => index with { Name = kind.Heading })
            ),
            .. Changes("Bus EENS (MWh/yr)", comparison.Buses.Take(BusesShown)),
            .. comparison.Buses.Count > BusesShown
                ?
                [
                    FormattableString.Invariant(
                        $"  These changed most. Significant at {comparison.Buses.Count(bus => bus.Significant):N0} of {comparison.Buses.Count:N0} buses; --json lists all."
                    ),
                ]
                : Array.Empty<string>(),
            .. Mismatches("Setting", comparison.Settings, "The settings are the same."),
            .. Mismatches("Input", comparison.Inputs, "The inputs are the same."),
            .. comparison.Notes.Count > 0 ? comparison.Notes.Prepend("") : [],
        ];

    private static IEnumerable<string> Changes(string heading, IEnumerable<Difference> differences) =>
        TextTable
            .Of(differences, [heading, "A", "B", "B - A", "", "Significant"], row =>
                [
                    row.Name,
                    Figures.Format(row.A),
                    Figures.Format(row.B),
                    Figures.Signed(row.Change),
                    Relative(row),
                    row.Significant ? "YES" : "no",
                ]
            )
            .ToLines();

    private static string Relative(Difference row) =>
        row.A.Value > 0 ? $"{(row.Change.Value > 0 ? "+" : "")}{Figures.Percent(row.Change.Value / row.A.Value)}" : "";

    private static IEnumerable<string> Mismatches(string heading, IReadOnlyList<Mismatch> rows, string otherwise) =>
        rows.Count == 0
            ? ["", otherwise]
            : TextTable.Of(rows, [heading, "A", "B"], row => [row.Name, Short(row.A), Short(row.B)]).ToLines();

    private static string Short(string? value) =>
        value is null ? "-"
        : value.Length > LongestValue ? $"{value[..LongestValue]}…"
        : value;
}
