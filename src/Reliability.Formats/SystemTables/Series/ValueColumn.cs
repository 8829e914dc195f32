using System.Runtime.CompilerServices;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The values of one column of a series, in the order of the rows.</summary>
internal sealed class ValueColumn(Table table, SeriesHeading heading, double least, int expectedRows)
{
    private const int LeastCapacity = 256;

    private readonly ColumnReader reader = new(table, heading.Column);

    // The column of a common year is shorter than that of a leap year beside it.
    private readonly bool mayEndEarly = heading.Year is not null;

    private double[] values = GC.AllocateUninitializedArray<double>(expectedRows);
    private int count;

    public SeriesHeading Heading => heading;

    public string Label => reader.Label;

    /// <summary>Whether the row has no value here.</summary>
    public bool IsBlank(Row row) => reader.Text(row) is [] or "-" or "N/A" or "n/e";

    /// <summary>Adds a row's value, or NaN in place of one that is reported as missing or bad.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Row row)
    {
        bool isLeftOut = mayEndEarly && reader.Text(row).IsEmpty;
        Add(isLeftOut ? double.NaN : reader.Number(row, least, InputLimits.MostMw));
    }

    /// <summary>Adds a row whose value is judged later, by <see cref="Check"/>.</summary>
    public void Skip() => Add(double.NaN);

    public void Check(Row row) => reader.Number(row, least, InputLimits.MostMw);

    /// <summary>Converts the values to the unit of the model.</summary>
    public void Convert()
    {
        if (heading.ModelUnit.Measure is not { } to || heading.Column.Unit!.IsSameSizeAs(to))
            return;
        foreach (ref double value in values.AsSpan(0, count))
            value = heading.Column.Unit.Convert(value, to);
    }

    /// <summary>
    /// Makes one value of each hour's steps, and returns the step that lies furthest on the bad side of it.
    /// </summary>
    /// <param name="bins">The steps of each hour.</param>
    /// <param name="how">Their mean, or the worst of them.</param>
    /// <param name="badSide">1 where high values are bad, and -1 where low ones are.</param>
    public HiddenStep? Resample(HourBins bins, Resampling how, int badSide)
    {
        double[] hourly = new double[bins.Hours.Rows.Count];
        HiddenStep? mostHidden = null;
        for (int hour = 0; hour < hourly.Length; hour++)
        {
            ReadOnlySpan<RowTime> steps = bins.StepsOf(hour);
            RowTime worst = steps[0];
            double excessSum = 0;
            foreach (RowTime step in steps)
            {
                // Summing differences leaves an hour of equal steps exactly as it is.
                excessSum += values[step.Row] - values[steps[0].Row];
                if (badSide * values[step.Row] > badSide * values[worst.Row])
                    worst = step;
            }

            double perHour = heading.Column.Unit?.Dimension == Dimension.Energy ? steps.Length : 1;
            double mean = perHour * (values[steps[0].Row] + excessSum / steps.Length);
            double extreme = perHour * values[worst.Row];
            hourly[hour] = how == Resampling.Mean ? mean : extreme;
            if (Math.Abs(extreme - mean) > (mostHidden?.Size ?? 0))
                mostHidden = new HiddenStep(Label, worst.Line, extreme, mean);
        }
        values = hourly;
        return mostHidden;
    }

    /// <summary>The values of these rows, in their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ValuesOf(ReadOnlySpan<RowTime> rows)
    {
        // Series live as long as the study. On the pinned heap, the collector never copies them.
        double[] gathered = GC.AllocateUninitializedArray<double>(rows.Length, pinned: true);
        for (int at = 0; at < gathered.Length; at++)
            gathered[at] = values[rows[at].Row];
        return gathered;
    }

    /// <summary>Frees the memory of the values.</summary>
    public void Release() => values = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(double value)
    {
        if (count == values.Length)
            Array.Resize(ref values, Math.Max(LeastCapacity, 2 * count));
        values[count] = value;
        count++;
    }
}
