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
        CapacitySearch? search = SharedSearch(result, rows);
        TableBuilder<SweepRow> table = TextTable.Of(rows);
        foreach (string key in rows[0].Values.Keys)
            table.Column(key, row => row.Values[key]);

        AddAnswers(table, search);
        if (search is null)
            AddIndicesWithChanges(table);
        else
            AddIndices(table);

        return table
            .Column("Years", row => row.Method == Method.Exact ? "exact" : Invariant($"{row.Years:N0}"))
            .Column("Converged", row => row.Converged ? "yes" : "NO")
            .Build();
    }

    /// <summary>How to read the table.</summary>
    public static IEnumerable<string> Legend(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        yield return Prose.Sentences(
            "A change is from the first row, and its error allows for the random numbers that the two share.",
            IndexFigures.Legend(rows.Select(row => row.Indices))
        );

        if (SharedSearch(result, rows) is { } search)
        {
            yield return $"Each row's indices are of {CapacitySearchText.Subject(result, search)}.";
        }
        else if (rows.Any(row => row.CapacityMw is not null))
        {
            yield return "The indices of a search are of the system that sets its target, "
                + "or that just meets its criterion.";
        }
    }

    /// <summary>The first scenario's search, if every scenario has its measure.</summary>
    public static CapacitySearch? SharedSearch(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        int measures = rows.DistinctBy(row => row.Values.GetValueOrDefault("measure")).Count();
        return measures == 1 ? result.Search : null;
    }

    /// <summary>Such as "ELCC (MW)".</summary>
    public static string AnswerHeading(CapacitySearch search) => $"{CapacitySearchText.NameOf(search.Measure)} (MW)";

    /// <summary>A scenario by its values of some keys, such as "loadScale 1.1, network dc".</summary>
    public static string Label(SweepRow row, IEnumerable<string> keys) =>
        string.Join(", ", keys.Select(key => $"{key} {row.Values[key]}"));

    private static void AddAnswers(TableBuilder<SweepRow> table, CapacitySearch? sharedSearch)
    {
        string heading = sharedSearch is null ? "Answer (MW)" : AnswerHeading(sharedSearch);
        string missing = sharedSearch is null ? "" : "no answer";
        table
            .OptionalColumn(heading, row => row.CapacityMw is { } found ? Prose.Capacity(found).Value : missing)
            .OptionalColumn("95 % interval", row => row.CapacityMw is { } found ? Prose.Capacity(found).Interval : "")
            .OptionalColumn("Change", row => Change(row.FromFirst?.CapacityMw));
    }

    private static void AddIndices(TableBuilder<SweepRow> table) =>
        table
            .Column(IndexKind.Lole.Heading, row => row.Indices.LoleHoursPerYear)
            .Column(IndexKind.Eens.Heading, row => row.Indices.EensMwhPerYear);

    private static void AddIndicesWithChanges(TableBuilder<SweepRow> table) =>
        table
            .Column(IndexKind.Lolp.Heading, row => row.Indices.Lolp)
            .Column(IndexKind.Lole.Heading, row => row.Indices.LoleHoursPerYear)
            .OptionalColumn("Change", row => Change(row.FromFirst?.LoleHoursPerYear))
            .Column(IndexKind.Eens.Heading, row => row.Indices.EensMwhPerYear)
            .OptionalColumn("Change", row => Change(row.FromFirst?.EensMwhPerYear));

    private static string Change(Estimate? change) => change is null ? "" : Figures.Signed(change);
}
