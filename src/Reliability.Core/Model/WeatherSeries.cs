using System.Collections.Immutable;
using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>A weather year of a <see cref="Grid"/>: its series by number, and their hourly totals.</summary>
internal sealed class WeatherSeries
{
    private readonly bool[] isEverPositive;
    private readonly bool[] isEverNegative;

    public WeatherSeries(Grid grid, WeatherYear year, ImmutableArray<double>[] series)
    {
        (Probability, Hours, Start, Series) = (year.Probability, year.Hours, year.Start, series);
        (LoadMw, InjectionMw, VariableMw) = (new double[Hours], new double[Hours], new double[Hours]);
        (isEverPositive, isEverNegative) = (new bool[Series.Length], new bool[Series.Length]);

        double[] loads = new double[Series.Length],
            injections = new double[Series.Length],
            capacities = new double[Series.Length];
        for (int bus = 0; bus < grid.Buses.Length; bus++)
            (grid.PeakLoadMw[bus] > 0 ? loads : injections)[grid.LoadSeries[bus]] += Math.Abs(grid.PeakLoadMw[bus]);
        foreach (Unit unit in grid.Units.Where(unit => !unit.IsFirm))
            capacities[unit.Series] += unit.CapacityMw;

        for (int k = 0; k < Series.Length; k++)
        {
            for (int hour = 0; hour < Hours; hour++)
            {
                double value = Series[k][hour];
                LoadMw[hour] += value > 0 ? value * loads[k] : -value * injections[k];
                InjectionMw[hour] += value > 0 ? value * injections[k] : -value * loads[k];
                VariableMw[hour] += value * capacities[k];
                isEverPositive[k] |= value > 0;
                isEverNegative[k] |= value < 0;
            }
        }
        PeakLoadMw = new(LoadMw);
    }

    public double Probability { get; }

    public int Hours { get; }

    public DateTime? Start { get; }

    /// <summary>For each hour, its month from 0 times 24, plus its hour of the day. A year with no date starts on 1 January.</summary>
    public int[] MonthAndHour =>
        field ??= [
            .. Enumerable
                .Range(0, Hours)
                .Select(hour => (Start ?? new DateTime(Hours == 366 * 24 ? 2004 : 2001, 1, 1)).AddHours(hour))
                .Select(time => (time.Month - 1) * 24 + time.Hour),
        ];

    public ImmutableArray<double>[] Series { get; }

    /// <summary>The positive demands together.</summary>
    public double[] LoadMw { get; }

    /// <summary>The negative demands together, as a positive number.</summary>
    public double[] InjectionMw { get; }

    /// <summary>What the units that follow a series could give with none of them out.</summary>
    public double[] VariableMw { get; }

    public RangeMaximum PeakLoadMw { get; }

    /// <summary>Whether a series has the sign of <paramref name="number"/> in some hour.</summary>
    public bool TakesSign(int series, double number) =>
        number > 0 ? isEverPositive[series] : number < 0 && isEverNegative[series];
}
