using System.Globalization;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Cuts a table's rows, which are in order, into weather years of consecutive hours.</summary>
internal sealed class YearCutter(RowTimes times, InputPlace table, InputPlace clock, Findings findings)
{
    private readonly List<RowTime> rows = times.Rows;

    /// <summary>Whether the rows are dated, name no weather year, and do not fit in one.</summary>
    private bool SpansSeveralUnnamedYears =>
        times is { IsDated: true, YearNames: [], Rows: [RowTime first, .., RowTime last] }
        && last.Minute - first.Minute >= YearLength.LeapHours * TimeSpan.MinutesPerHour;

    /// <summary>The years, each of which takes the next so many rows; none if they are past a limit.</summary>
    public List<TableYear> Cut()
    {
        // Each unreadable row has been reported already, and explains one missing hour.
        long excusedHours = times.UnreadableRows;
        List<TableYear> years = [];
        int from = 0;
        while (from < rows.Count)
        {
            TableYear year = SpansSeveralUnnamedYears ? CutAtAnniversary(from) : CutByName(from);
            if (ExceededLimit(year.Hours, years.Count) is { } limit)
            {
                InputPlace place = clock with { Line = rows[from].Line };
                findings.Reject(place, $"the table has more than the limit of {limit}.");
                return [];
            }

            Range own = from..(from + year.Hours);
            excusedHours = new HourSequenceCheck(times, own, year.Start, clock, findings).Run(excusedHours);
            years.Add(HasNoDate(year) ? year with { Start = null } : year);
            from += year.Hours;
        }

        if (times.UnreadableRows == 0)
            CheckLengths(years);
        if (SpansSeveralUnnamedYears)
            WarnOfGapsBetween(years);
        return years;
    }

    /// <summary>Months and days from New Year on say no more than hour numbers do.</summary>
    private bool HasNoDate(TableYear year) => times.HasStandInYear && year.Start?.Clock is { DayOfYear: 1, Hour: 0 };

    /// <summary>The rows from this one on that name the same weather year, or that name none.</summary>
    private TableYear CutByName(int from)
    {
        RowTime first = rows[from];
        string name = times.YearNames.Length == 0 ? "" : times.YearNames[first.Year];
        return new TableYear(
            name,
            times.IsDated ? first.Moment : null,
            CountUntil(from, time => time.Year != first.Year)
        );
    }

    /// <summary>
    /// The rows from this one up to the next anniversary of the table's first. The year starts at the anniversary
    /// before, and has the name of that calendar year.
    /// </summary>
    private TableYear CutAtAnniversary(int from)
    {
        ClockTime origin = rows[0].Moment;
        ClockTime moment = rows[from].Moment;
        int elapsedYears = moment.Clock.Year - origin.Clock.Year + 1;
        while (origin.AddYears(elapsedYears).Minute > moment.Minute)
            elapsedYears--;

        ClockTime start = origin.AddYears(elapsedYears);
        long endMinute = origin.AddYears(elapsedYears + 1).Minute;
        int hours = CountUntil(from, time => time.Minute >= endMinute);
        return new TableYear(start.Clock.Year.ToString(CultureInfo.InvariantCulture), start, hours);
    }

    /// <summary>The rows are in order, so the first that is beyond is found by halving.</summary>
    private int CountUntil(int from, Predicate<RowTime> isBeyond)
    {
        int low = from;
        int high = rows.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (isBeyond(rows[middle]))
                high = middle;
            else
                low = middle + 1;
        }
        return low - from;
    }

    /// <summary>The limit that one more year of so many rows would pass; null if it passes none.</summary>
    private static string? ExceededLimit(int hours, int yearsSoFar)
    {
        if (hours > InputLimits.MostHours)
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
}
