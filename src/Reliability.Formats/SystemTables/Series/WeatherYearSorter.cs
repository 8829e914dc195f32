using System.Globalization;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Sorts a table's rows into weather years of consecutive hours.</summary>
internal sealed class WeatherYearSorter(InputPlace table, Column clock, Findings findings)
{
    private readonly InputPlace clockPlace = new(table.File, Column: clock.Name);

    /// <summary>Sorts the times in place, and returns the years; none if they are past a limit.</summary>
    /// <param name="times">The times of the readable rows.</param>
    /// <param name="unreadableRows">Each has been reported already, and explains one missing hour.</param>
    public List<TableYear> Sort(List<RowTime> times, int unreadableRows)
    {
        times.Sort(ByYearAndTime);
        bool cutsAtAnniversaries = SpansSeveralUnnamedYears(times);
        long excusedHours = unreadableRows;

        List<TableYear> years = [];
        int from = 0;
        while (from < times.Count)
        {
            YearCut cut = cutsAtAnniversaries ? CutAtAnniversary(times, from) : CutByName(times, from);
            if (ExceededLimit(cut.Rows, years.Count) is { } limit)
            {
                InputPlace place = clockPlace with { Line = times[from].Line };
                findings.Reject(place, $"the table has more than the limit of {limit}.");
                return [];
            }

            List<RowTime> timesOfYear = times.GetRange(from, cut.Rows);
            excusedHours = new HourSequenceCheck(timesOfYear, cut.Start, clockPlace, findings).Run(excusedHours);
            years.Add(new TableYear(cut.Name, cut.Start, [.. timesOfYear.Select(time => time.Row)]));
            from += cut.Rows;
        }

        if (unreadableRows == 0)
            CheckLengths(years);
        if (cutsAtAnniversaries)
            WarnOfGapsBetween(years);
        return years;
    }

    private static int ByYearAndTime(RowTime a, RowTime b) =>
        a.WeatherYear != b.WeatherYear
            ? string.CompareOrdinal(a.WeatherYear, b.WeatherYear)
            : (a.Minute, a.Row).CompareTo((b.Minute, b.Row));

    /// <summary>Whether the rows are dated, name no weather year, and do not fit in one.</summary>
    private static bool SpansSeveralUnnamedYears(List<RowTime> times)
    {
        if (times is not [{ WeatherYear: null, Moment: not null }, ..])
            return false;
        return times[^1].Minute - times[0].Minute >= YearLength.LeapHours * TimeSpan.MinutesPerHour;
    }

    /// <summary>The rows from this one on that name the same weather year, or that name none.</summary>
    private static YearCut CutByName(List<RowTime> times, int from)
    {
        RowTime first = times[from];
        int rows = CountUntil(times, from, time => time.WeatherYear != first.WeatherYear);
        return new YearCut(first.WeatherYear ?? "", first.Moment, rows);
    }

    /// <summary>
    /// The rows from this one up to the next anniversary of the table's first. The year starts at the anniversary
    /// before, and has the name of that calendar year.
    /// </summary>
    private static YearCut CutAtAnniversary(List<RowTime> times, int from)
    {
        ClockTime origin = times[0].Moment!.Value;
        ClockTime moment = times[from].Moment!.Value;
        int elapsedYears = moment.Clock.Year - origin.Clock.Year + 1;
        while (origin.AddYears(elapsedYears).Minute > moment.Minute)
            elapsedYears--;

        ClockTime start = origin.AddYears(elapsedYears);
        long endMinute = origin.AddYears(elapsedYears + 1).Minute;
        int rows = CountUntil(times, from, time => time.Minute >= endMinute);
        return new YearCut(start.Clock.Year.ToString(CultureInfo.InvariantCulture), start, rows);
    }

    private static int CountUntil(List<RowTime> times, int from, Predicate<RowTime> isBeyond)
    {
        int end = times.FindIndex(from, isBeyond);
        return (end < 0 ? times.Count : end) - from;
    }

    /// <summary>The limit that one more year of so many rows would pass; null if it passes none.</summary>
    private static string? ExceededLimit(int rows, int yearsSoFar)
    {
        if (rows > InputLimits.MostHours)
            return $"{InputLimits.MostHours} hours in one weather year";
        if (yearsSoFar == InputLimits.MostWeatherYears)
            return $"{InputLimits.MostWeatherYears} weather years";
        return null;
    }

    private void CheckLengths(List<TableYear> years)
    {
        if (years.Find(year => !YearLength.IsWhole(year.Hours)) is not { } odd)
            return;
        if (years.Find(year => year.Hours != odd.Hours) is not { } other)
            return;

        findings.Reject(
            table,
            $"weather year {Spelling.Quote(odd.Name)} has {odd.Hours} hours, "
                + $"but {Spelling.Quote(other.Name)} has {other.Hours}. "
                + "Years may differ in length only if each has 8736, 8760 or 8784."
        );
    }

    /// <summary>
    /// Some data sets drop the last day of a leap year, or skip whole years. Each year that is there is still sound.
    /// </summary>
    private void WarnOfGapsBetween(List<TableYear> years)
    {
        foreach ((int at, TableYear year) in years.Index())
        {
            ClockTime start = year.Start!.Value;
            ClockTime end = start.AddHours(year.Hours);
            ClockTime nextStart = at + 1 < years.Count ? years[at + 1].Start!.Value : start.AddYears(1);
            if (end.Minute < nextStart.Minute)
            {
                string gap = $"{end} to {nextStart.AddHours(-1)}";
                findings.Warn(table, $"{gap} are missing, after the {year.Hours} hours of weather year {year.Name}.");
            }
        }
    }

    /// <summary>A weather year that takes so many of the sorted rows.</summary>
    private readonly record struct YearCut(string Name, ClockTime? Start, int Rows);
}
