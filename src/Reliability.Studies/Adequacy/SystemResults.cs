using Reliability.Core.Estimation;
using Reliability.Core.Model;

namespace Reliability.Studies.Adequacy;

/// <summary>The parts of a result that put a grid's numbers back into the user's names.</summary>
internal static class SystemResults
{
    public static BusResult[] Buses(Study study, Grid grid, IndexTable indices)
    {
        Dictionary<string, AdequacyIndices> wholes = Groups(grid, indices, GroupKind.WholeBus).ToDictionary();
        ILookup<int, double> unitsMw = grid.Units.ToLookup(unit => unit.Bus, unit => unit.CapacityMw);
        return
        [
            .. study
                .System.Buses.Select(bus => grid.IndexOfBus(bus.Id))
                .Select(bus => new BusResult(
                    grid.Buses[bus].Id,
                    wholes.GetValueOrDefault(grid.Buses[bus].Id) ?? indices.Places[bus]
                )
                {
                    PeakLoadMw = grid.WholePeakMw[bus],
                    CapacityMw = unitsMw[bus].Sum(),
                }),
        ];
    }

    public static IEnumerable<(string Name, AdequacyIndices Indices)> Groups(
        Grid grid,
        IndexTable indices,
        GroupKind kind
    ) =>
        grid
            .Groups.Index()
            .Where(group => group.Item.Kind == kind)
            .Select(group => (group.Item.Name, indices.Places[grid.Buses.Length + group.Index]));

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
            Connections =
            [
                .. grid
                    .Lines.Select(line => (line.Id, line.From, line.To))
                    .Concat(grid.Links.Select(link => (link.Id, link.From, link.To)))
                    .Where(line => grid.Buses[line.To].TierOf is null)
                    .Select(line => new Connection(line.Id, grid.Buses[line.From].Id, grid.Buses[line.To].Id)),
            ],
        };
}
