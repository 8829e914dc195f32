using System.Collections.Immutable;
using Reliability.Core.Model;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>Which units give way, and which must together give at least so much.</summary>
/// <param name="Curtailable">The ids of the units that give way, which are called the wind.</param>
/// <param name="MustRun">The ids of the must-run units, none of which gives way.</param>
/// <param name="MustRunMw">The least that those give together.</param>
internal sealed record CurtailmentRule(
    IReadOnlyCollection<string> Curtailable,
    IReadOnlyCollection<string> MustRun,
    double MustRunMw
)
{
    private static readonly string ConstantSeries = SyntheticName.Added("must-run");

    /// <summary>The buses of the wind, in the grid of a system from <see cref="Separate"/>.</summary>
    public HashSet<int> WindBuses(Grid grid) => BusesOf(grid, Curtailable);

    /// <summary>The buses of the must-run units, in the grid of a system from <see cref="Separate"/>.</summary>
    public HashSet<int> MustRunBuses(Grid grid) => BusesOf(grid, MustRun);

    /// <summary>
    /// Moves both kinds of unit to buses of their own on ideal lines, so that a dispatch tells their output from the
    /// rest.
    /// </summary>
    public PowerSystem Separate(PowerSystem system)
    {
        IEnumerable<Generator> movedUnits = system.Generators.Where(unit => OwnBusOf(unit) != unit.Bus);
        (string Id, string Host)[] ownBuses = [.. movedUnits.Select(unit => (OwnBusOf(unit), unit.Bus)).Distinct()];
        IEnumerable<Bus> newBuses = ownBuses.Select(bus => new Bus(bus.Id, 0) { Series = system.Buses[0].Series });
        IEnumerable<Branch> newLines = ownBuses.Select(bus => Branch.Spur(bus.Host, bus.Id));
        return system with
        {
            Generators = [.. system.Generators.Select(unit => unit with { Bus = OwnBusOf(unit) })],
            Buses = [.. system.Buses, .. newBuses],
            Branches = [.. system.Branches, .. newLines],
            TimeLimited = [],
            Stores = [],
        };
    }

    /// <summary>
    /// The must-run units alone, against their minimum as a constant load. Its losses are the insecure states.
    /// </summary>
    public PowerSystem MustRunAlone(PowerSystem system)
    {
        Bus onlyBus = new(Id: "", PeakLoadMw: MustRunMw) { Series = ConstantSeries };
        IEnumerable<Generator> units = system.Generators.Where(unit => MustRun.Contains(unit.Id));
        return new()
        {
            Buses = [onlyBus],
            Generators = [.. units.Select(unit => unit with { Bus = onlyBus.Id })],
            Branches = [],
            WeatherYears = [.. system.WeatherYears.Select(WithConstantSeries)],
        };
    }

    private static HashSet<int> BusesOf(Grid grid, IReadOnlyCollection<string> ids) =>
        [.. grid.Units.Where(unit => ids.Contains(unit.Id)).Select(unit => unit.Bus)];

    private static WeatherYear WithConstantSeries(WeatherYear year)
    {
        ImmutableArray<double> ones = [.. Enumerable.Repeat(1.0, year.Hours)];
        return year with { Series = year.Series.SetItem(ConstantSeries, ones) };
    }

    /// <summary>The bus that a unit is moved to. A unit of neither kind stays where it is.</summary>
    private string OwnBusOf(Generator unit)
    {
        if (Curtailable.Contains(unit.Id))
            return SyntheticName.PartOf(unit.Bus, "wind");
        return MustRun.Contains(unit.Id) ? SyntheticName.PartOf(unit.Bus, "must-run") : unit.Bus;
    }
}
