using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Reads one table's column of timestamps, which must all be written the same way.</summary>
/// <remarks>
/// A date such as 01/02/2020 is read both ways, and is taken to have its day first until a day above 12 in another row
/// shows which is meant.
/// </remarks>
internal sealed class TimestampReader
{
    private readonly List<(int At, ClockTime MonthFirst)> ambiguous = [];

    // Each is null until a row shows it.
    private bool? isDayFirst;
    private bool? hasOffsets;

    /// <summary>The index of the first ambiguous time, if no row has shown whether the day comes first.</summary>
    public int? FirstUnsettled => isDayFirst is null && ambiguous.Count > 0 ? ambiguous[0].At : null;

    /// <summary>The right reading of each time that was taken to have its day first, but has not.</summary>
    public IReadOnlyList<(int At, ClockTime Moment)> Corrections => isDayFirst == false ? ambiguous : [];

    /// <summary>
    /// Null once a problem is reported. The caller keeps the time under the index <paramref name="at"/>.
    /// </summary>
    public ClockTime? Read(Row row, int at)
    {
        string text = row.RawText(TimeColumns.Timestamp);
        ClockTime? dayFirst = Timestamps.Parse(text, dayFirst: true);
        ClockTime? monthFirst = Timestamps.StartsWithYear(text) ? dayFirst : Timestamps.Parse(text, dayFirst: false);
        if ((dayFirst ?? monthFirst) is not { } moment)
        {
            const string Examples = "2020-12-31 23:00 or 2020-12-31T23:00+01:00";
            return Refuse(row, $"{Spelling.Quote(text)} is not a time such as {Examples}.");
        }

        hasOffsets ??= moment.Offset.HasValue;
        if (hasOffsets != moment.Offset.HasValue)
            return Refuse(row, "some times have an offset from UTC, and some have none.");

        bool showsOrder = dayFirst.HasValue != monthFirst.HasValue;
        if (showsOrder)
        {
            isDayFirst ??= dayFirst.HasValue;
            if (isDayFirst != dayFirst.HasValue)
                return Refuse(row, "some dates have the day first, and some the month. Write dates as 2020-12-31.");
        }

        if (monthFirst is { } other && other != moment)
            ambiguous.Add((at, other));
        return moment;
    }

    private static ClockTime? Refuse(Row row, string cause)
    {
        row.Reject(TimeColumns.Timestamp, cause);
        return null;
    }
}
