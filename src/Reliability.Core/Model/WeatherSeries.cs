using System.Collections.Immutable;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Model;

/// <summary>A weather year of a <see cref="Grid"/>: its series by number, and their hourly totals.</summary>
internal sealed class WeatherSeries
{
    private const int HoursOfLeapYear = 366 * Calendar.HoursPerDay;

    // These stand in for the start of a year that has no date.
    private static readonly DateTime StartOfCommonYear = new(2001, 1, 1);
    private static readonly DateTime StartOfLeapYear = new(2004, 1, 1);

    private readonly bool[] isEverPositive;
    private readonly bool[] isEverNegative;

    public WeatherSeries(WeatherYear year, ImmutableArray<double>[] series, MwBySeries mwBySeries)
    {
        Interruption.ThrowIfRequested();
        Name = year.Name;
        Probability = year.Probability;
        Hours = year.Hours;
        Start = year.Start;
        Series = series;

        LoadMw = new double[Hours];
        InjectionMw = new double[Hours];
        VariableMw = new double[Hours];
        isEverPositive = new bool[series.Length];
        isEverNegative = new bool[series.Length];
        for (int number = 0; number < series.Length; number++)
            AddSeries(number, mwBySeries);
        LoadMaxima = new RangeMaximum(LoadMw);
    }

    public string Name { get; }

    public double Probability { get; }

    public int Hours { get; }

    /// <summary>When the first hour begins, if the input says.</summary>
    public DateTime? Start { get; }

    /// <summary>
    /// For each hour, its cell among the <see cref="Calendar.MonthAndHourCells"/>: its month, counted from 0, times 24,
    /// plus its hour of the day. A year with no date starts on 1 January.
    /// </summary>
    public int[] MonthAndHour => field ??= FindMonthsAndHours();

    /// <summary>The hourly values of each series, by its number in the grid's <see cref="SeriesTable"/>.</summary>
    public ImmutableArray<double>[] Series { get; }

    /// <summary>The sum of the positive demands in each hour.</summary>
    public double[] LoadMw { get; }

    /// <summary>The sum of the negative demands in each hour, as a positive number.</summary>
    public double[] InjectionMw { get; }

    /// <summary>What the units that follow a series could give in each hour, with none of them out.</summary>
    public double[] VariableMw { get; }

    /// <summary>The highest <see cref="LoadMw"/> of any range of hours.</summary>
    public RangeMaximum LoadMaxima { get; }

    /// <summary>Whether a series has the sign of <paramref name="number"/> in some hour. Never so for 0.</summary>
    public bool TakesSign(int series, double number) =>
        number switch
        {
            > 0 => isEverPositive[series],
            < 0 => isEverNegative[series],
            _ => false,
        };

    private void AddSeries(int number, MwBySeries mwBySeries)
    {
        double loadMw = mwBySeries.LoadMw[number];
        double injectionMw = mwBySeries.InjectionMw[number];
        double capacityMw = mwBySeries.CapacityMw[number];
        for (int hour = 0; hour < Hours; hour++)
        {
            // A negative value turns the loads into injections, and the injections into loads.
            double value = Series[number][hour];
            LoadMw[hour] += value > 0 ? value * loadMw : -value * injectionMw;
            InjectionMw[hour] += value > 0 ? value * injectionMw : -value * loadMw;
            VariableMw[hour] += value * capacityMw;
            isEverPositive[number] |= value > 0;
            isEverNegative[number] |= value < 0;
        }
    }

    private int[] FindMonthsAndHours()
    {
        DateTime start = Start ?? (Hours == HoursOfLeapYear ? StartOfLeapYear : StartOfCommonYear);
        int[] cells = new int[Hours];
        for (int hour = 0; hour < Hours; hour++)
        {
            DateTime time = start.AddHours(hour);
            cells[hour] = (time.Month - 1) * Calendar.HoursPerDay + time.Hour;
        }
        return cells;
    }
}
