using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>The times of a table's readable rows, in order of weather year and then of time.</summary>
/// <param name="Rows">The times.</param>
/// <param name="YearNames">By number, which is their order. Empty if the table names none.</param>
/// <param name="IsDated">False for a table by hour number.</param>
internal sealed record RowTimes(List<RowTime> Rows, string[] YearNames, bool IsDated)
{
    /// <summary>How many rows had a time that was unreadable, and has been reported.</summary>
    public int UnreadableRows { get; init; }

    /// <summary>Whether the dates have no year, and were given one only to be put in order.</summary>
    public bool HasStandInYear { get; init; }

    /// <summary>Most tables are in order already, and are only checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(List<RowTime> rows)
    {
        Span<RowTime> span = CollectionsMarshal.AsSpan(rows);
        for (int at = 1; at < span.Length; at++)
        {
            if (Compare(span[at - 1], span[at]) > 0)
            {
                span.Sort(Compare);
                return;
            }
        }
    }

    /// <summary>The minutes from each row to the next of its weather year, with that next row.</summary>
    public IEnumerable<(RowTime Row, long Minutes)> Steps()
    {
        for (int at = 1; at < Rows.Count; at++)
        {
            if (Rows[at].Year == Rows[at - 1].Year)
                yield return (Rows[at], Rows[at].Minute - Rows[at - 1].Minute);
        }
    }

    private static int Compare(RowTime a, RowTime b)
    {
        if (a.Year != b.Year)
            return a.Year.CompareTo(b.Year);
        return a.Minute != b.Minute ? a.Minute.CompareTo(b.Minute) : a.Row.CompareTo(b.Row);
    }
}
