using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>A power system as its planner describes it.</summary>
/// <remarks>
/// Whoever builds one has checked it: ids are unique within their table, every bus and series that is named exists,
/// and every number is in the range that its property states. The order of rows never changes a result.
/// </remarks>
internal sealed record PowerSystem
{
    public double BaseMva { get; init; } = 100;

    public required ImmutableArray<Bus> Buses { get; init; }

    public required ImmutableArray<Generator> Generators { get; init; }

    public required ImmutableArray<Branch> Branches { get; init; }

    public ImmutableArray<DcLink> Links { get; init; } = [];

    public ImmutableArray<CommonMode> CommonModes { get; init; } = [];

    public ImmutableArray<EmissionCap> EmissionCaps { get; init; } = [];

    public ImmutableArray<TimeLimited> TimeLimited { get; init; } = [];

    public ImmutableArray<Store> Stores { get; init; } = [];

    /// <summary>The hours ahead, in order, for a study of operating risk.</summary>
    public ImmutableArray<ForecastHour> Forecast { get; init; } = [];

    /// <summary>
    /// There is at least one. Their names differ, each has every series, and their probabilities add up to 1.
    /// </summary>
    public required ImmutableArray<WeatherYear> WeatherYears { get; init; }

    /// <summary>
    /// The same system with its tables sorted by id, the caps by plant and pollutant, and the years by name.
    /// </summary>
    public PowerSystem SortedById()
    {
        IEnumerable<EmissionCap> caps = EmissionCaps
            .OrderBy(cap => cap.Plant, StringComparer.Ordinal)
            .ThenBy(cap => cap.Pollutant, StringComparer.Ordinal);
        return this with
        {
            Buses = Sorted(Buses, bus => bus.Id),
            Generators = Sorted(Generators, unit => unit.Id),
            Branches = Sorted(Branches, branch => branch.Id),
            Links = Sorted(Links, link => link.Id),
            CommonModes = Sorted(CommonModes, mode => mode.Id),
            EmissionCaps = [.. caps],
            TimeLimited = Sorted(TimeLimited, resource => resource.Id),
            Stores = Sorted(Stores, store => store.Id),
            WeatherYears = Sorted(WeatherYears, year => year.Name),
        };
    }

    private static ImmutableArray<T> Sorted<T>(ImmutableArray<T> rows, Func<T, string> id) =>
        [.. rows.OrderBy(id, StringComparer.Ordinal)];
}
