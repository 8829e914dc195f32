using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>Hourly load and availability series that belong together, by name. All have the same length.</summary>
internal sealed record WeatherYear(
    string Name,
    double Probability,
    ImmutableDictionary<string, ImmutableArray<double>> Series
)
{
    /// <summary>When the first hour begins, if the input says.</summary>
    public DateTime? Start { get; init; }

    public int Hours => Series.Values.First().Length;

    /// <summary>The only year of a system whose buses all follow one load shape.</summary>
    public static WeatherYear OfLoad(IEnumerable<double> loadPu)
    {
        var series = ImmutableDictionary<string, ImmutableArray<double>>.Empty.Add(Bus.DefaultSeries, [.. loadPu]);
        return new WeatherYear(Name: "", Probability: 1, series);
    }
}
