using System.Globalization;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Sorts a table's rows into weather years of consecutive hours, and names every gap and duplicate.</summary>
internal sealed class WeatherYearSorter(InputPlace place, TimeColumns columns, Findings findings)
{
    private const int LeapYearHours = 366 * 24;

    // Each row whose time was unreadable, and has been reported as that, explains one missing hour.
    private long excused = columns.Unreadable;

    /// <summary>Whether this is 52 weeks, a common year or a leap year.</summary>
    public static bool IsWholeYear(int hours) => hours is 52 * 168 or 365 * 24 or LeapYearHours;

    public List<TableYear> Sort(List<RowTime> times)
    {
        times.Sort(
            (a, b) =>
                a.WeatherYear != b.WeatherYear
                    ? string.CompareOrdinal(a.WeatherYear, b.WeatherYear)
                    : (a.Minute, a.Row).CompareTo((b.Minute, b.Row))
        );
        List<TableYear> years = [];
        for (int from = 0, count; from < times.Count; from += count)
        {
            (string name, ClockTime? start, count) = YearAt(times, from);
            if (years.Count == InputLimits.MostWeatherYears || count > InputLimits.MostHours)
            {
                string limit =
                    count > InputLimits.MostHours
                        ? $"{InputLimits.MostHours} hours in one weather year"
                        : $"{InputLimits.MostWeatherYears} weather years";
                Reject(times[from], $"the table has more than the limit of {limit}.");
                return [];
            }

            List<RowTime> hours = times.GetRange(from, count);
            CheckSequence(hours, start);
            years.Add(new(name, start, [.. hours.Select(time => time.Row)]));
        }

        if (columns.Unreadable == 0)
            CheckLengths(years);
        if (times is [{ WeatherYear: null }, ..] && years is [{ Name: not "" }, ..])
            WarnOfGapsBetween(years);
        return years;
    }

    /// <summary>Dated rows that name no year and span several are cut at each anniversary of the first.</summary>
    private static (string Name, ClockTime? Start, int Count) YearAt(List<RowTime> times, int from)
    {
        RowTime first = times[from];
        if (
            first is not { WeatherYear: null, Moment: ClockTime moment }
            || times[^1].Minute - times[0].Minute < LeapYearHours * 60
        )
            return (first.WeatherYear ?? "", first.Moment, CountUntil(time => time.WeatherYear != first.WeatherYear));

        ClockTime origin = times[0].Moment!.Value;
        int elapsed = moment.Clock.Year - origin.Clock.Year + 1;
        while (After(elapsed).Minute > moment.Minute)
            elapsed--;
        long end = After(elapsed + 1).Minute;
        return (
            After(elapsed).Clock.Year.ToString(CultureInfo.InvariantCulture),
            After(elapsed),
            CountUntil(time => time.Minute >= end)
        );

        ClockTime After(int years) =>
            times[0].Moment!.Value with
            {
                Clock = times[0].Moment!.Value.Clock.AddYears(years),
            };

        int CountUntil(Predicate<RowTime> isBeyond) =>
            (times.FindIndex(from, isBeyond) is >= 0 and int next ? next : times.Count) - from;
    }

    private void CheckSequence(List<RowTime> hours, ClockTime? start)
    {
        long origin = start?.Minute ?? Math.Min(hours[0].Minute, 60);
        (long next, int previousLine) = (0, 0);
        foreach (RowTime time in hours)
        {
            (long hour, long minutes) = Math.DivRem(time.Minute - origin, 60);
            if (minutes != 0)
            {
                Reject(
                    time,
                    $"{time.Moment} is not a whole number of hours after {start}. A series has one row an hour."
                );
                return;
            }

            long missing = hour - next;
            if (missing < 0)
                Reject(time, $"{Name("hour ", hour)} is already on line {previousLine}.{Hint(hour, 1)}");
            else if (missing > excused)
                Reject(
                    time,
                    (
                        missing == 1
                            ? $"{Name("hour ", next)} is missing."
                            : $"{Name("hours ", next)} to {Name("", hour - 1)} are missing."
                    ) + Hint(next, missing)
                );
            else
                excused -= missing;
            (next, previousLine) = (hour + 1, time.Line);
        }

        string Name(string noun, long hour) => start?.AddHours(hour).ToString() ?? $"{noun}{hour + origin / 60}";

        string Hint(long hour, long count) =>
            (start?.AddHours(hour), count) switch
            {
                ({ Offset: null, Clock: { Month: 3 or 4 or 9 or 10 or 11, Hour: <= 3 or 23 } }, 1) =>
                    " This looks like a daylight-saving shift. Give times in UTC, in standard time, or with their offsets.",
                ({ Clock: { Month: 2, Day: 29 } }, 24) => " To leave out 29 February, number the hours instead.",
                (null, 1) when hour == next - 1 && hours[0].WeatherYear is null && hours.Count > LeapYearHours =>
                    " For several years, add a column weather_year.",
                _ => "",
            };
    }

    private void CheckLengths(List<TableYear> years)
    {
        if (
            years.Find(year => !IsWholeYear(year.Rows.Length)) is { } odd
            && years.Find(year => year.Rows.Length != odd.Rows.Length) is { } other
        )
        {
            findings.Reject(
                place,
                $"weather year {Spelling.Quote(odd.Name)} has {odd.Rows.Length} hours, but {Spelling.Quote(other.Name)} has {other.Rows.Length}. "
                    + "Years may differ in length only if each has 8736, 8760 or 8784."
            );
        }
    }

    /// <summary>Some data sets drop the last day of a leap year, or skip whole years. Each year that is there is still sound.</summary>
    private void WarnOfGapsBetween(List<TableYear> years)
    {
        foreach ((int at, TableYear year) in years.Index())
        {
            ClockTime start = year.Start!.Value,
                end = start.AddHours(year.Rows.Length);
            ClockTime next =
                at + 1 < years.Count ? years[at + 1].Start!.Value : start with { Clock = start.Clock.AddYears(1) };
            if (end.Minute < next.Minute)
                findings.Warn(
                    place,
                    $"{end} to {next.AddHours(-1)} are missing, after the {year.Rows.Length} hours of weather year {year.Name}."
                );
        }
    }

    private void Reject(RowTime time, string cause) =>
        findings.Reject(new InputPlace(place.File, time.Line, columns.Clock.Name), cause);
}
