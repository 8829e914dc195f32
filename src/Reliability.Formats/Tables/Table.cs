using Reliability.Core.Work;
using Reliability.Formats.Problems;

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

    /// <summary>The sheet below the header; null for a table that is not from a file of its own.</summary>
    public SheetBody? Body { get; init; }

    public TableMapping Mapping { get; init; } = TableMapping.None;

    /// <summary>The lines above the header.</summary>
    public IReadOnlyList<string> TitleLines { get; init; } = [];

    /// <summary>How many lines with anything in them the body has, where that is quickly counted; else 0.</summary>
    public int ExpectedRows { get; init; }

    public IReadOnlyList<Row> Rows => field ??= IsTooLong ? [] : [.. ReadRowsOnce(InputLimits.MostRows)];

    /// <summary>The rows one by one, in place of <see cref="Rows"/>, so that none is kept.</summary>
    public IEnumerable<Row> ReadRowsOnce(int mostRows)
    {
        if (!CheckLength(ExpectedRows, mostRows, place))
            yield break;

        int count = 0;
        foreach (Row row in rows)
        {
            Interruption.ThrowIfRequested();
            count++;
            if (!CheckLength(count, mostRows, row.Place))
                yield break;
            yield return row;
        }
    }

    /// <summary>Whether the table was refused for its length, and so gave few of its rows or none.</summary>
    public bool IsTooLong { get; private set; }

    /// <summary>Whether so many rows are within the limit. If they are not, that is reported.</summary>
    public bool CheckLength(int rowCount, int mostRows, InputPlace where)
    {
        if (rowCount <= mostRows)
            return true;

        findings.Reject(where, $"the table has {InputLimits.MoreThan(mostRows)} rows.");
        IsTooLong = true;
        return false;
    }
}
