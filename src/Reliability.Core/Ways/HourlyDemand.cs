using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>
/// The priced load and the priced variable supply of a way to fail, in every hour of every weather year.
/// </summary>
internal sealed class HourlyDemand
{
    // By kind of year. The kinds of one weather share their arrays.
    private readonly double[][] loadsMw;
    private readonly double[][] suppliesMw;

    public HourlyDemand(GridMap map, Way way, WorkMeter meter)
    {
        YearKind[] kinds = map.Grid.YearKinds;
        loadsMw = new double[kinds.Length][];
        suppliesMw = new double[kinds.Length][];
        PeaksMw = new double[map.Periods.Count];
        Array.Fill(PeaksMw, double.NegativeInfinity);

        double highestMw = double.NegativeInfinity;
        foreach ((int kind, YearKind yearKind) in kinds.Index())
        {
            bool sharesWeather = kind > 0 && kinds[kind - 1].Weather == yearKind.Weather;
            loadsMw[kind] = sharesWeather ? loadsMw[kind - 1] : Sums(way.Loads, yearKind.Weather, meter);
            suppliesMw[kind] = sharesWeather ? suppliesMw[kind - 1] : Sums(way.Supplies, yearKind.Weather, meter);

            (int hour, double netMw) = RaisePeaks(kind, yearKind.LoadFactor, map.Periods.OfHour);
            if (netMw > highestMw)
            {
                highestMw = netMw;
                VariableShareAtPeak = way.VariableShareOf(suppliesMw[kind][hour]);
            }

            meter.Add(WayCost.OfMargins(yearKind.Hours));
        }
    }

    /// <summary>The highest net load of each period of maintenance.</summary>
    public double[] PeaksMw { get; }

    /// <summary>The share of their nameplates that the variable units give at the highest net load of all.</summary>
    public double VariableShareAtPeak { get; }

    /// <summary>Before the kind's load factor.</summary>
    public ReadOnlySpan<double> LoadsMw(int kind) => loadsMw[kind];

    public ReadOnlySpan<double> SuppliesMw(int kind) => suppliesMw[kind];

    private static double[] Sums(SeriesTerm[] terms, WeatherSeries weather, WorkMeter meter)
    {
        double[] sumsMw = GC.AllocateUninitializedArray<double>(weather.Hours);
        SeriesTerm.WriteSumsMw(terms, weather, sumsMw);
        meter.Add(WayCost.OfSeries(terms.Length, weather.Hours));
        return sumsMw;
    }

    /// <summary>Returns the kind's own peak.</summary>
    private (int Hour, double NetMw) RaisePeaks(int kind, double loadFactor, int[] periodOfHour)
    {
        (int Hour, double NetMw) peak = (0, double.NegativeInfinity);
        double[] loads = loadsMw[kind];
        double[] supplies = suppliesMw[kind];
        for (int hour = 0; hour < loads.Length; hour++)
        {
            double netMw = loadFactor * loads[hour] - supplies[hour];
            if (netMw > PeaksMw[periodOfHour[hour]])
                PeaksMw[periodOfHour[hour]] = netMw;

            if (netMw > peak.NetMw)
                peak = (hour, netMw);
        }

        return peak;
    }
}
