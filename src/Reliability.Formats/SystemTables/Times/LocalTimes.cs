using NodaTime;
using NodaTime.TimeZones;
using Reliability.Formats.Problems;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>
/// Turns the local times of a table into moments. Operators label the hours around a change of the clocks in several
/// ways, so each way is tried, and that with the fewest breaks in the run of hours is taken.
/// </summary>
/// <param name="zone">The zone of the times that have no offset.</param>
/// <param name="times">The rows in the order of the file, each with its minute of the day as it is written.</param>
/// <param name="midnightOf">Gives the local minute at which the day of the row at a position begins.</param>
/// <param name="lateMinutes">How long after its beginning each row is labelled.</param>
/// <param name="blankRows">The rows with no values, which some exports have for the hour that the clocks skip.</param>
internal sealed class LocalTimes(
    DateTimeZone zone,
    List<RowTime> times,
    Func<int, long> midnightOf,
    int lateMinutes,
    IReadOnlySet<int> blankRows
)
{
    private enum Labelling
    {
        /// <summary>By the clock at the beginning, so that an hour ending 03:00 is skipped in spring.</summary>
        ClockAtBeginning,

        /// <summary>By the clock at the end, so that an hour ending 02:00 is skipped.</summary>
        ClockAtEnd,

        /// <summary>By the time since midnight, so that a day has 23, 24 or 25 hours.</summary>
        SinceMidnight,

        /// <summary>With no summer time, as some files mean by CET.</summary>
        StandardTime,
    }

    /// <summary>How many minutes a zone is ahead of UTC at a minute in UTC.</summary>
    public static short OffsetAt(DateTimeZone zone, long utcMinute) => Minutes(zone.GetUtcOffset(InstantAt(utcMinute)));

    /// <summary>The rows with their moments; null once a time that does not exist is reported.</summary>
    /// <param name="areCounted">Whether the hours of a day are numbered.</param>
    /// <param name="isZoneAssumed">Whether the zone is taken from the file, and was not named by the user.</param>
    /// <param name="clock">The table's column of times.</param>
    /// <param name="findings">Told of times that do not exist.</param>
    public List<RowTime>? Place(bool areCounted, bool isZoneAssumed, InputPlace clock, Findings findings)
    {
        Reading best = Read(Labelling.ClockAtBeginning);
        (Labelling Way, bool IsPossible)[] others =
        [
            (Labelling.ClockAtEnd, lateMinutes > 0),
            (Labelling.SinceMidnight, areCounted || lateMinutes > 0),
            (Labelling.StandardTime, isZoneAssumed),
        ];
        foreach ((Labelling way, bool isPossible) in others)
        {
            if (!isPossible || best.Faults == 0)
                continue;

            Reading other = Read(way);
            if (other.Faults < best.Faults)
                best = other;
        }

        foreach (RowTime skipped in best.Skipped)
        {
            string standard = $"UTC{zone.GetZoneInterval(InstantAt(skipped.Minute)).StandardOffset:m}";
            InputPlace place = clock with { Line = skipped.Line };
            findings.Reject(
                place,
                $"{skipped.Moment} does not exist in {zone.Id}, where the clocks go forward then. "
                    + $"If the times are standard time all year, set timeZone to {standard}."
            );
        }
        return best.Skipped.Count == 0 ? best.Rows : null;
    }

    private static short Minutes(Offset offset) => (short)(offset.Seconds / TimeSpan.SecondsPerMinute);

    private static Instant InstantAt(long utcMinute) =>
        Instant.FromDateTimeUtc(new DateTime(utcMinute * TimeSpan.TicksPerMinute, DateTimeKind.Utc));

    private static int CountBreaks(List<RowTime> rows)
    {
        IEnumerable<long> steps = rows.Zip(rows.Skip(1), (earlier, later) => Math.Abs(later.Minute - earlier.Minute));
        return steps.Count(minutes => minutes is 0 or > TimeSpan.MinutesPerHour);
    }

    private Reading Read(Labelling way)
    {
        List<RowTime> rows = new(times.Count);
        List<RowTime> skipped = [];
        HashSet<(int Year, long Minute)> repeatedSeen = [];
        bool runsBackwards = midnightOf(0) + times[0].Minute > midnightOf(times.Count - 1) + times[^1].Minute;
        for (int at = 0; at < times.Count; at++)
        {
            RowTime time = times[at];
            long beginning = midnightOf(at) + time.Minute - lateMinutes;
            long onClock = way switch
            {
                Labelling.ClockAtEnd => beginning + lateMinutes,
                Labelling.SinceMidnight => midnightOf(at),
                _ => beginning,
            };

            if ((time.OffsetMinutes ?? OffsetOnClock(time.Year, onClock)) is { } offset)
                rows.Add(time with { OffsetMinutes = offset, Minute = beginning - offset });
            else if (!blankRows.Contains(time.Row))
                skipped.Add(time with { Minute = beginning });
        }
        return new Reading(rows, skipped, skipped.Count + CountBreaks(rows));

        // Null for a time that the clocks skip. Of one that they repeat, the earlier row is the earlier moment.
        short? OffsetOnClock(int year, long minute)
        {
            DateTime local = new(minute * TimeSpan.TicksPerMinute);
            ZoneLocalMapping mapping = zone.MapLocal(LocalDateTime.FromDateTime(local));
            if (way == Labelling.StandardTime)
                return Minutes(mapping.EarlyInterval.StandardOffset);
            if (way == Labelling.SinceMidnight || mapping.Count == 1)
                return Minutes(mapping.EarlyInterval.WallOffset);
            if (mapping.Count == 0)
                return null;

            bool isEarlier = repeatedSeen.Add((year, minute)) != runsBackwards;
            return Minutes((isEarlier ? mapping.EarlyInterval : mapping.LateInterval).WallOffset);
        }
    }

    private sealed record Reading(List<RowTime> Rows, List<RowTime> Skipped, int Faults);
}
