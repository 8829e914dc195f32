using Reliability.Core.Estimation;
using Reliability.Core.Model;

namespace Reliability.Studies.Adequacy;

/// <summary>The parts of a result that put a grid's numbers back into the user's names.</summary>
internal static class SystemResults
{
    /// <summary>
    /// In the order of the input. A bus whose load is in tiers has the indices of all of them together.
    /// </summary>
    public static BusResult[] Buses(Study study, Grid grid, IndexTable indices)
    {
        Dictionary<string, AdequacyIndices> wholes = Groups(grid, indices, GroupKind.WholeBus).ToDictionary();
        ILookup<int, double> unitsMw = grid.Units.ToLookup(unit => unit.Bus, unit => unit.CapacityMw);
        return [.. study.System.Buses.Select(bus => OfBus(bus.Id))];

        BusResult OfBus(string id)
        {
            int bus = grid.IndexOfBus(id);
            return new(id, wholes.GetValueOrDefault(id) ?? indices.Places[bus])
            {
                PeakLoadMw = grid.WholePeakMw[bus],
                CapacityMw = unitsMw[bus].Sum(),
            };
        }
    }

    public static AreaResult[] Areas(Grid grid, IndexTable indices) =>
        [.. Groups(grid, indices, GroupKind.Area).Select(area => new AreaResult(area.Name, area.Indices))];

    public static TierResult[] Tiers(double[] shares, Grid grid, IndexTable indices) =>
        [.. shares.Zip(Groups(grid, indices, GroupKind.Tier), (share, tier) => new TierResult(share, tier.Indices))];

    public static SystemSummary Summary(Grid grid) =>
        new()
        {
            PeakLoadMw = grid.Weather.Max(weather => weather.LoadMw.Max()),
            EnergyMwhPerYear = grid.EnergyMwhPerYear,
            Units = grid.Units.Length,
            FirmCapacityMw = grid.Units.Where(unit => unit.IsFirm).Sum(unit => unit.CapacityMw),
            VariableCapacityMw = grid.Units.Where(unit => !unit.IsFirm).Sum(unit => unit.CapacityMw),
            LimitedCapacityMw =
                grid.TimeLimited.Sum(resource => resource.CapacityMw) + grid.Stores.Sum(store => store.DischargeMw),
            WeatherYears = grid.Weather.Length,
            EmissionCaps = grid.CappedPlants.Sum(plant => plant.Caps.Length),
            Connections = [.. Connections(grid)],
        };

    private static IEnumerable<(string Name, AdequacyIndices Indices)> Groups(
        Grid grid,
        IndexTable indices,
        GroupKind kind
    )
    {
        foreach ((int index, BusGroup group) in grid.Groups.Index())
        {
            if (group.Kind == kind)
                yield return (group.Name, indices.Places[grid.Buses.Length + index]);
        }
    }

    /// <summary>The branches and links, without the ideal lines that lead to tiers.</summary>
    private static IEnumerable<Connection> Connections(Grid grid)
    {
        foreach (Line line in grid.Lines.Where(line => grid.Buses[line.To].TierOf is null))
            yield return new(line.Id, grid.Buses[line.From].Id, grid.Buses[line.To].Id);
        foreach (Link link in grid.Links)
            yield return new(link.Id, grid.Buses[link.From].Id, grid.Buses[link.To].Id);
    }
}
