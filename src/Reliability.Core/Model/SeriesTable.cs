using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Reliability.Core.Model;

/// <summary>
/// Numbers the series that a grid uses, in the order in which it asks for them. Those that are equal in every weather
/// year share a number.
/// </summary>
internal sealed class SeriesTable(ImmutableArray<WeatherYear> years)
{
    private readonly Dictionary<string, int> byName = [];

    // A key is one series: its hourly values in each of the years.
    private readonly OrderedDictionary<ImmutableArray<double>[], int> byValues = new(
        EqualityComparer<ImmutableArray<double>[]>.Create(AreEqual, HashOfFirstYear)
    );

    /// <summary>How many different series have a number so far.</summary>
    public int Count => byValues.Count;

    public int Number(string name)
    {
        if (!byName.TryGetValue(name, out int number))
        {
            number = NumberOfValues([.. years.Select(year => year.Series[name])]);
            byName[name] = number;
        }
        return number;
    }

    /// <summary>The number of a series with zeros in the hours of maintenance.</summary>
    public int Number(string name, ImmutableArray<HourRange> maintenance)
    {
        if (maintenance.IsEmpty)
            return Number(name);
        return NumberOfValues([.. years.Select(year => ZeroDuring(maintenance, year.Series[name]))]);
    }

    /// <summary>The hourly values of every series in one of the years, by number.</summary>
    public ImmutableArray<double>[] OfYear(int year) => [.. byValues.Keys.Select(series => series[year])];

    private int NumberOfValues(ImmutableArray<double>[] series)
    {
        if (!byValues.TryGetValue(series, out int number))
        {
            number = byValues.Count;
            byValues.Add(series, number);
        }
        return number;
    }

    private static ImmutableArray<double> ZeroDuring(ImmutableArray<HourRange> ranges, ImmutableArray<double> values) =>
        [.. values.Select((value, hour) => ranges.Any(range => range.Contains(hour)) ? 0 : value)];

    private static bool AreEqual(ImmutableArray<double>[]? a, ImmutableArray<double>[]? b) =>
        a!.Zip(b!).All(year => year.First.AsSpan().SequenceEqual(year.Second.AsSpan()));

    private static int HashOfFirstYear(ImmutableArray<double>[] series)
    {
        HashCode hash = default;
        hash.AddBytes(MemoryMarshal.AsBytes(series[0].AsSpan()));
        return hash.ToHashCode();
    }
}
