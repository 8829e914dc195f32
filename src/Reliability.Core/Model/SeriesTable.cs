using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Reliability.Core.Model;

/// <summary>Numbers the series that a grid uses. Those that are equal in every weather year share a number.</summary>
internal sealed class SeriesTable(WeatherYear[] years)
{
    private readonly Dictionary<string, int> byName = [];

    // Each series as its values in each year.
    private readonly OrderedDictionary<ImmutableArray<double>[], int> byValues = new(
        EqualityComparer<ImmutableArray<double>[]>.Create(AreEqual, Hash)
    );

    public int Number(string name)
    {
        if (!byName.TryGetValue(name, out int number))
            byName[name] = number = Number([.. years.Select(year => year.Series[name])]);
        return number;
    }

    /// <summary>The number of a series with zeros in the hours of maintenance.</summary>
    public int Number(string name, ImmutableArray<HourRange> maintenance) =>
        maintenance.IsEmpty
            ? Number(name)
            : Number([
                .. years.Select(year =>
                    year.Series[name]
                        .Select((value, hour) => maintenance.Any(range => range.Contains(hour)) ? 0 : value)
                        .ToImmutableArray()
                ),
            ]);

    public ImmutableArray<double>[] OfYear(int year) => [.. byValues.Keys.Select(series => series[year])];

    private int Number(ImmutableArray<double>[] values) =>
        byValues.TryAdd(values, byValues.Count) ? byValues.Count - 1 : byValues[values];

    private static bool AreEqual(ImmutableArray<double>[]? a, ImmutableArray<double>[]? b) =>
        a!.Zip(b!).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second.AsSpan()));

    private static int Hash(ImmutableArray<double>[] series)
    {
        HashCode hash = default;
        hash.AddBytes(MemoryMarshal.AsBytes(series[0].AsSpan()));
        return hash.ToHashCode();
    }
}
