using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Ways;

/// <summary>So many MW times one of a grid's series.</summary>
internal readonly record struct SeriesTerm(int Series, double Mw)
{
    /// <summary>The terms of the series whose MW are not 0.</summary>
    public static SeriesTerm[] Of(double[] mwBySeries)
    {
        List<SeriesTerm> terms = [];
        for (int series = 0; series < mwBySeries.Length; series++)
        {
            if (mwBySeries[series] != 0)
                terms.Add(new(series, mwBySeries[series]));
        }

        return [.. terms];
    }

    public static double SumMw(SeriesTerm[] terms, WeatherSeries weather, int hour)
    {
        double sumMw = 0;
        foreach ((int series, double mw) in terms)
            sumMw += mw * weather.Series[series][hour];

        return sumMw;
    }

    /// <summary>Writes the sum of some terms in every hour of a weather year.</summary>
    public static void WriteSumsMw(SeriesTerm[] terms, WeatherSeries weather, Span<double> sumsMw)
    {
        sumsMw.Clear();
        Span<Pack> sums = MemoryMarshal.Cast<double, Pack>(sumsMw);
        foreach ((int series, double mw) in terms)
        {
            ReadOnlySpan<double> values = weather.Series[series].AsSpan();
            ReadOnlySpan<Pack> packs = MemoryMarshal.Cast<double, Pack>(values);
            for (int pack = 0; pack < packs.Length; pack++)
                sums[pack] += packs[pack] * mw;

            for (int hour = packs.Length * Lanes.PackSize; hour < values.Length; hour++)
                sumsMw[hour] += values[hour] * mw;
        }
    }
}
