using System.Runtime.InteropServices;
using NodaTime;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Finds the moment at which each row of a dated table begins, from what its clock shows.</summary>
/// <param name="times">The rows in the order of the file, each with its minute of the day as it is written.</param>
/// <param name="dateNumbers">The number of each row's date.</param>
/// <param name="days">The day of each such number.</param>
/// <param name="columns">What the headings say.</param>
/// <param name="written">What the cells showed.</param>
internal sealed class DatedRows(
    List<RowTime> times,
    List<int> dateNumbers,
    DateTime[] days,
    TimeColumns columns,
    WrittenTimes written
)
{
    private const int MinutesPerHour = (int)TimeSpan.MinutesPerHour;
    private const int LastHourMinute = 23 * MinutesPerHour;

    /// <summary>The lengths that the periods of a day may have, in minutes.</summary>
    private static readonly int[] PeriodLengths = [60, 30, 15, 10, 5];

    /// <summary>The rows with their moments; null once a time that does not exist is reported.</summary>
    public List<RowTime>? Place(TimeSettings settings, IReadOnlySet<int> blankRows, InputPlace clock, Findings findings)
    {
        MoveLateMidnights();
        MoveRepeatedHours();
        int periodMinutes = columns.CountsPeriods && written.AreCounted ? ShortenPeriods() : MinutesPerHour;
        int lateMinutes = written.AreCounted ? LatenessOfCounts(periodMinutes) : LatenessOfTimes();
        List<RowTime>? placed;
        if (settings.WrittenZone(columns) is { } zone)
        {
            bool isZoneAssumed = settings.TableZone is null && (columns.Zone ?? settings.UsualZone) is not null;
            LocalTimes local = new(TimeZones.Parse(zone), times, MidnightOf, lateMinutes, blankRows);
            placed = local.Place(written.AreCounted, isZoneAssumed, clock, findings);
        }
        else
        {
            placed = PlaceAsWritten(lateMinutes);
        }

        if (placed is [{ OffsetMinutes: not null }, ..] && settings.ShownZone(columns) is { } shown)
            ShowIn(TimeZones.Parse(shown), placed);
        return placed;
    }

    private static void ShowIn(DateTimeZone zone, List<RowTime> rows)
    {
        foreach (ref RowTime row in CollectionsMarshal.AsSpan(rows))
            row = row with { OffsetMinutes = LocalTimes.OffsetAt(zone, row.Minute) };
    }

    /// <summary>
    /// Where each day runs from 01:00 to 23:00 and then has 00:00, that is the midnight at its end. A spreadsheet shows
    /// 24:00 so.
    /// </summary>
    private void MoveLateMidnights()
    {
        if (written.AreIntervals || (columns.Form == TimeForm.Timestamp && !columns.MarksEnd))
            return;

        int[] midnights = [.. Enumerable.Range(0, times.Count).Where(at => times[at].Minute == 0)];
        if (!midnights.All(EndsItsDay))
            return;
        foreach (int at in midnights)
            times[at] = times[at] with { Minute = TimeSpan.MinutesPerDay };
    }

    private bool EndsItsDay(int at) =>
        at > 0 && IsSameDay(at - 1, at) && times[at - 1].Minute >= LastHourMinute && !IsSameDay(at, at + 1);

    /// <summary>Some operators call the hour that the clocks repeat 25, and list it where it falls.</summary>
    private void MoveRepeatedHours()
    {
        if (!written.AreCounted || columns.CountsPeriods)
            return;

        for (int at = 1; at < times.Count; at++)
        {
            bool isTwentyFifth = times[at].Minute == TimeCandidate.MostHoursInDay * MinutesPerHour;
            if (isTwentyFifth && IsSameDay(at - 1, at) && IsSameDay(at, at + 1))
                times[at] = times[at] with { Minute = times[at - 1].Minute };
        }
    }

    private bool IsSameDay(int at, int later) => later < times.Count && dateNumbers[at] == dateNumbers[later];

    private long MidnightOf(int at) => days[dateNumbers[at]].Ticks / TimeSpan.TicksPerMinute;

    private List<RowTime> PlaceAsWritten(int lateMinutes)
    {
        for (int at = 0; at < times.Count; at++)
        {
            RowTime time = times[at];
            times[at] = time with { Minute = MidnightOf(at) + time.Minute - lateMinutes - (time.OffsetMinutes ?? 0) };
        }
        return times;
    }

    /// <summary>Periods were read as hours. The highest of them shows how long they are, which is returned.</summary>
    private int ShortenPeriods()
    {
        long highest = times.Max(time => time.Minute) / MinutesPerHour;
        int length = PeriodLengths.First(minutes => highest * minutes <= TimeCandidate.MostHoursInDay * MinutesPerHour);
        foreach (ref RowTime time in CollectionsMarshal.AsSpan(times))
            time = time with { Minute = time.Minute / MinutesPerHour * length };
        return length;
    }

    /// <summary>Periods count from 1, so each is named for its end. So are hours, unless any is 0.</summary>
    private int LatenessOfCounts(int periodMinutes)
    {
        bool countsFromZero = !columns.CountsPeriods && times.Exists(time => time.Minute < MinutesPerHour);
        return countsFromZero && !columns.MarksEnd ? 0 : periodMinutes;
    }

    /// <summary>
    /// Times are the ends of their steps if the heading says so, or if beside their dates they run to 24:00 and are
    /// never 00:00.
    /// </summary>
    private int LatenessOfTimes()
    {
        bool runsToMidnight =
            columns.Form != TimeForm.Timestamp
            && times.Exists(time => time.Minute == TimeSpan.MinutesPerDay)
            && !times.Exists(time => time.Minute == 0);
        if (written.AreIntervals || !(columns.MarksEnd || runsToMidnight))
            return 0;

        long[] minutesOfHour = [.. times.Select(time => time.Minute % MinutesPerHour).Distinct().Order()];
        IEnumerable<long> steps = minutesOfHour.Zip(minutesOfHour.Skip(1), (earlier, later) => later - earlier);
        return (int)steps.Append(MinutesPerHour).Min();
    }
}
