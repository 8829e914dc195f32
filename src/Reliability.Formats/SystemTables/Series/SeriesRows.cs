using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Gathers rows that each have a time and a value of the same series, and sorts them into weather years. It keeps
/// numbers, and no text.
/// </summary>
internal sealed class SeriesRows
{
    /// <summary>Enough for the skipped hour of each year, in steps of five minutes.</summary>
    private const int MostBlankRowsHeld = 12 * InputLimits.MostWeatherYears;

    private readonly Table table;
    private readonly SeriesRequest request;
    private readonly Findings findings;
    private readonly TimeReader timeReader;
    private readonly ValueColumn[] columns;

    // In local time, a row with no values may stand for the hour that the clocks skip. That shows only at the end.
    private readonly Dictionary<int, Row> blankRows = [];
    private int rowCount;

    public SeriesRows(SeriesTable source, IEnumerable<SeriesHeading> headings, int expectedRows)
    {
        table = source.Table;
        request = source.Request;
        findings = source.Findings;
        timeReader = new TimeReader(table, source.Times, source.TimeSettings, expectedRows);
        double least = request.IsForLoad ? -InputLimits.MostMw : 0;
        columns = [.. headings.Select(heading => new ValueColumn(table, heading, least, expectedRows))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Row row)
    {
        timeReader.Read(row, rowCount);
        if (timeReader.Zone is not null && IsBlank(row) && blankRows.Count < MostBlankRowsHeld)
        {
            blankRows[rowCount] = row;
            Array.ForEach(columns, column => column.Skip());
        }
        else
        {
            foreach (ValueColumn column in columns)
                column.Read(row);
        }
        rowCount++;
    }

    /// <summary>The times of the rows, in order; null once it is reported that they cannot be settled.</summary>
    public RowTimes? SettleTimes()
    {
        RowTimes? times = timeReader.Finish(request.Schema, blankRows.Keys.ToHashSet(), findings);
        IEnumerable<RowTime> kept = blankRows.Count > 0 && times is not null ? times.Rows : [];
        foreach (RowTime time in kept.Where(time => blankRows.ContainsKey(time.Row)))
            Array.ForEach(columns, column => column.Check(blankRows[time.Row]));
        return times;
    }

    /// <summary>The series by weather year. They are sound only if no problem has been reported.</summary>
    public SortedSeries? Sort(RowTimes times)
    {
        Array.ForEach(columns, column => column.Convert());
        if (ToHours(times) is not { } hours)
            return null;

        List<TableYear> years = new YearCutter(hours, table.Place, timeReader.ClockPlace, findings).Cut();
        List<Range> ranges = [];
        foreach (TableYear year in years)
        {
            int from = ranges.Count == 0 ? 0 : ranges[^1].End.Value;
            ranges.Add(from..(from + year.Hours));
        }

        int[][] lines = [.. ranges.Select(range => LinesOf(RowsIn(range)))];
        SeriesColumn[] sorted = Array.ConvertAll(columns, SortColumn);
        bool hasYearColumns = columns.Any(column => column.Heading.Year is not null);
        SortedSeries series = new(years, sorted);
        return hasYearColumns
            ? YearColumns.Stack(series, [.. columns.Select(column => column.Heading.Year)], table.Place, findings)
            : series;

        ReadOnlySpan<RowTime> RowsIn(Range range) => CollectionsMarshal.AsSpan(hours.Rows)[range];

        SeriesColumn SortColumn(ValueColumn column)
        {
            double[][] values = [.. ranges.Select(range => column.ValuesOf(RowsIn(range)))];

            // Letting go of each column once it is sorted keeps the table from being in memory twice.
            column.Release();
            return new SeriesColumn(column.Label, column.Heading.Name, column.Heading.ModelUnit.Kind, values, lines);
        }
    }

    private static int[] LinesOf(ReadOnlySpan<RowTime> rows)
    {
        int[] lines = new int[rows.Length];
        for (int at = 0; at < lines.Length; at++)
            lines[at] = rows[at].Line;
        return lines;
    }

    private bool IsBlank(Row row) => columns.Length > 0 && Array.TrueForAll(columns, column => column.IsBlank(row));

    /// <summary>
    /// The times as they are if they are hourly, and else one for each hour, with the values resampled.
    /// </summary>
    private RowTimes? ToHours(RowTimes times)
    {
        (RowTime firstShort, long minutes) = HourBins.ShortSteps(times).FirstOrDefault();
        if (minutes == 0)
            return times;
        if (request.Options.Resample is not { } how)
        {
            InputPlace place = timeReader.ClockPlace with { Line = firstShort.Line };
            findings.Reject(
                place,
                $"{firstShort.Moment} is only {minutes} minutes after the time before it. "
                    + "A series has one row an hour. "
                    + "For shorter steps, set resample to mean or max (--resample mean)."
            );
            return null;
        }
        if (HourBins.Of(times, timeReader.ClockPlace, findings) is not { } bins)
            return null;

        int badSide = request.IsForLoad ? 1 : -1;
        HiddenStep?[] hidden = Array.ConvertAll(columns, column => column.Resample(bins, how, badSide));
        WarnOfResampling(how, bins.StepMinutes, hidden.OfType<HiddenStep>().MaxBy(step => step.Share));
        return bins.Hours;
    }

    private void WarnOfResampling(Resampling how, int stepMinutes, HiddenStep? furthest)
    {
        string steps = $"its {stepMinutes}-minute steps";
        string worst = request.IsForLoad ? "highest load" : "lowest availability";
        string extremes = request.IsForLoad ? "peaks" : "dips";
        string effect =
            how == Resampling.Mean
                ? $"mean gives each hour the mean of {steps}, which hides {extremes} within the hour and can understate"
                : $"max gives each hour the worst of {steps}, which is the {worst}. "
                    + "That then lasts all hour, and can overstate";
        findings.Warn(table.Place, $"resample {effect} the risk.{furthest?.Example}");
    }
}
