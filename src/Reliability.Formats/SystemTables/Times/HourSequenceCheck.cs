using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NodaTime;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using Calendar = Reliability.Core.Model.Calendar;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>
/// Checks that the rows of one weather year are consecutive hours, and names every gap and duplicate.
/// </summary>
/// <param name="table">All the table's times.</param>
/// <param name="rows">Which of them are the year's.</param>
/// <param name="start">Null for a table by hour number.</param>
/// <param name="clock">The table's column of times.</param>
/// <param name="findings">Told of each fault.</param>
internal sealed class HourSequenceCheck(
    RowTimes table,
    Range rows,
    ClockTime? start,
    InputPlace clock,
    Findings findings
)
{
    /// <summary>Zones to propose, one for each common rule of summer time.</summary>
    private static readonly string[] CommonZones =
    [
        "Europe/Berlin",
        "Europe/London",
        "Europe/Athens",
        "America/New_York",
        "Australia/Sydney",
        "Pacific/Auckland",
    ];

    // The minute from which hours are counted here. A table by hour number may begin at 0 or at 1.
    private readonly long origin = start?.Minute ?? Math.Min(table.Rows[rows.Start].Minute, TimeSpan.MinutesPerHour);

    /// <summary>Checks the year, and returns how many of the excuses it has left for other years.</summary>
    /// <param name="excusedHours">How many hours may be missing with no report.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Run(long excusedHours)
    {
        long expected = 0;
        int previousLine = 0;
        foreach (RowTime time in CollectionsMarshal.AsSpan(table.Rows)[rows])
        {
            (long hour, long minutes) = Math.DivRem(time.Minute - origin, TimeSpan.MinutesPerHour);
            if (minutes != 0)
            {
                Reject(
                    time,
                    $"{time.Moment} is not a whole number of hours after {start}. A series has one row an hour."
                );
                break;
            }

            long missing = hour - expected;
            if (missing < 0)
                Reject(time, $"{Name("hour ", hour)} is already on line {previousLine}.{DuplicateHint(hour)}");
            else if (missing > excusedHours)
                Reject(time, Gap(expected, missing) + GapHint(expected, missing));
            else
                excusedHours -= missing;

            expected = hour + 1;
            previousLine = time.Line;
        }
        return excusedHours;
    }

    private string Gap(long first, long count) =>
        count == 1
            ? $"{Name("hour ", first)} is missing."
            : $"{Name("hours ", first)} to {Name("", first + count - 1)} are missing.";

    /// <summary>An hour as the table gives it: its date and time, or else its number behind the noun.</summary>
    private string Name(string noun, long hour) =>
        start?.AddHours(hour).ToString() ?? $"{noun}{hour + origin / TimeSpan.MinutesPerHour}";

    private string DuplicateHint(long hour)
    {
        bool mayBeSeveralYears =
            start is null && table.YearNames.Length == 0 && table.Rows.Count > YearLength.LeapHours;
        return mayBeSeveralYears ? " For several years, add a column weather_year." : DaylightSavingHint(hour);
    }

    private string GapHint(long first, long count)
    {
        bool isLeapDay = count == Calendar.HoursPerDay && start?.AddHours(first).Clock is { Month: 2, Day: 29 };
        if (isLeapDay)
            return " To leave out 29 February, number the hours instead.";
        return count == 1 ? DaylightSavingHint(first) : "";
    }

    private string DaylightSavingHint(long hour)
    {
        if (start?.AddHours(hour) is not { Offset: null } local)
            return "";

        bool isSpringOrAutumn = local.Clock.Month is 3 or 4 or 9 or 10 or 11;
        bool isNight = local.Clock.Hour is <= 3 or 23;
        if (!isSpringOrAutumn || !isNight)
            return "";

        LocalDateTime moment = LocalDateTime.FromDateTime(local.Clock);
        string zone = Array.Find(CommonZones, name => TimeZones.Parse(name).MapLocal(moment).Count != 1)
            ?? CommonZones[0];
        return " This looks like a daylight-saving shift. "
            + $"Name the time zone with the setting timeZone, as in --time-zone {zone}, "
            + "or give times with their offsets.";
    }

    private void Reject(RowTime time, string cause) => findings.Reject(clock with { Line = time.Line }, cause);
}
