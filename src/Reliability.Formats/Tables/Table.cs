using Reliability.Formats.Problems;
using static System.FormattableString;

namespace Reliability.Formats.Tables;

/// <summary>Rows of text under known columns, whatever format they came in.</summary>
/// <param name="place">The table's file, or its key in the study file.</param>
/// <param name="title">What messages about other tables call this one.</param>
/// <param name="rows">
/// The rows in the order of the input. Passing over them reports their faults, so it is done only once.
/// </param>
/// <param name="findings">Told of a table that is too long to hold.</param>
internal sealed class Table(InputPlace place, string title, IEnumerable<Row> rows, Findings findings)
{
    public InputPlace Place => place;

    public string Title => title;

    /// <summary>The columns that are there.</summary>
    public required IReadOnlyList<Column> Columns { get; init; }

    /// <summary>The headings that name no column.</summary>
    public IReadOnlyList<string> UnreadHeadings { get; init; } = [];

    public IReadOnlyList<Row> Rows => field ??= [.. ReadRowsOnce(InputLimits.MostRows)];

    /// <summary>The rows one by one, in place of <see cref="Rows"/>, so that none is kept.</summary>
    public IEnumerable<Row> ReadRowsOnce(int mostRows)
    {
        foreach ((int rowsBefore, Row row) in rows.Index())
        {
            if (rowsBefore == mostRows)
            {
                findings.Reject(row.Place, Invariant($"the table has more than the limit of {mostRows:N0} rows."));
                yield break;
            }
            yield return row;
        }
    }
}
