using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static System.FormattableString;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>A sweep as the one table that the report and the terminal summary share.</summary>
internal static class SweepTable
{
    /// <summary>A row for each scenario. A column with nothing in it is left out.</summary>
    public static TextTable Of(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        SweepColumn[] columns =
        [
            .. Columns(result, rows).Where(column => rows.Any(row => column.Cell(row) is not null)),
        ];
        return TextTable.Of(rows, columns.Select(column => column.Heading), row =>
            [.. columns.Select(column => column.Cell(row) ?? "")]
        );
    }

    /// <summary>The first scenario's search, if every scenario has its measure.</summary>
    public static CapacitySearch? SharedSearch(StudyResult result, IReadOnlyList<SweepRow> rows) =>
        rows.DistinctBy(row => row.Values.GetValueOrDefault("measure")).Count() == 1 ? result.Search : null;

    /// <summary>How to read the table.</summary>
    public static IEnumerable<string> Legend(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        yield return $"A change is from the first row, and its error allows for the random numbers that the two share. {Narrative.Legend(rows.Select(row => row.Indices))}".TrimEnd();
        if (SharedSearch(result, rows) is { } search)
            yield return $"Each row's indices are of {CapacitySearchText.Subject(result, search)}.";
        else if (rows.Any(row => row.CapacityMw is not null))
            yield return "The indices of a search are of the system that sets its target, or that just meets its criterion.";
    }

    private static IEnumerable<SweepColumn> Columns(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        foreach (string key in rows[0].Values.Keys)
            yield return new(key, row => row.Values[key]);

        CapacitySearch? shared = SharedSearch(result, rows);
        yield return new($"{(shared is null ? "Answer" : CapacitySearchText.NameOf(shared.Measure))} (MW)", row =>
            row.CapacityMw is { } mw ? Prose.Capacity(mw).Value
            : shared is null ? null
            : "no answer"
        );
        yield return new("95 % interval", row => row.CapacityMw is { } mw ? Prose.Capacity(mw).Interval : null);
        yield return Change(difference => difference.CapacityMw);
        if (shared is null)
        {
            yield return Index(IndexKind.Lolp);
            yield return Index(IndexKind.Lole);
            yield return Change(difference => difference.LoleHoursPerYear);
            yield return Index(IndexKind.Eens);
            yield return Change(difference => difference.EensMwhPerYear);
        }
        else
        {
            yield return Index(IndexKind.Lole);
            yield return Index(IndexKind.Eens);
        }
        yield return new("Years", row => row.Method == Method.Exact ? "exact" : Invariant($"{row.Years:N0}"));
        yield return new("Converged", row => row.Converged ? "yes" : "NO");
    }

    private static SweepColumn Index(IndexKind kind) => new(kind.Heading, row => kind.Format(row.Indices));

    private static SweepColumn Change(Func<SweepDifference, Estimate?> of) =>
        new("Change", row =>
            row.FromFirst is { } difference && of(difference) is { } change ? Figures.Signed(change) : null
        );

    private sealed record SweepColumn(string Heading, Func<SweepRow, string?> Cell);
}
