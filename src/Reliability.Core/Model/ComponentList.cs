using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>Lists the causes of outage of a system's equipment.</summary>
internal static class ComponentList
{
    /// <summary>Each unit's, line's and link's own outage, in that order, and then every other cause.</summary>
    /// <param name="system">A system whose tables are in the grid's order.</param>
    /// <param name="units">Its generators, with each unit of a farm on its own.</param>
    public static Component[] Of(PowerSystem system, Generator[] units) =>
        [
            .. units.Select(UnitOutage),
            .. LineOutages(system),
            .. units.SelectMany(Derates),
            .. CommonModes(system),
            .. ResourceOutages(system),
            .. UnitMaintenance(units),
            .. BranchMaintenance(system.Branches),
        ];

    private static Component UnitOutage(Generator unit, int index) =>
        Forced(ComponentKind.Unit, unit.Id, unit.Outage) with
        {
            Unit = index,
            LostMw = unit.CapacityMw,
        };

    private static IEnumerable<Component> LineOutages(PowerSystem system)
    {
        foreach ((int line, Branch branch) in system.Branches.Index())
            yield return ForcedOnLines(ComponentKind.Branch, branch.Id, branch.Outage, [line]);

        int firstLink = system.Branches.Length;
        foreach ((int index, DcLink link) in system.Links.Index())
            yield return ForcedOnLines(ComponentKind.Link, link.Id, link.Outage, [firstLink + index]);
    }

    /// <summary>
    /// A derate shows only while the unit has no outage and no deeper derate, so its cause must be present that much
    /// more often than its probability says.
    /// </summary>
    private static IEnumerable<Component> Derates(Generator unit, int index)
    {
        IEnumerable<Derate> deepestFirst = unit.Derates.OrderByDescending(derate =>
            (derate.LostMw, derate.Probability, derate.RepairHours)
        );
        double unhiddenShare = 1 - (unit.Outage?.Unavailability ?? 0);
        foreach ((int depth, Derate derate) in deepestFirst.Index())
        {
            OutageModel outage = OutageModel.FromUnavailability(derate.Probability / unhiddenShare, derate.RepairHours);
            yield return new($"derate {depth + 1} of unit {unit.Id}", outage)
            {
                Kind = ComponentKind.Derate,
                Label = $"{SyntheticName.Label(unit.Id)} derate {depth + 1}",
                Unit = index,
                LostMw = derate.LostMw,
            };
            unhiddenShare -= derate.Probability;
        }
    }

    private static IEnumerable<Component> CommonModes(PowerSystem system)
    {
        Dictionary<string, int> lineOfId = system
            .Branches.Index()
            .ToDictionary(line => line.Item.Id, line => line.Index);
        foreach (CommonMode mode in system.CommonModes)
        {
            int[] lines = [.. mode.Branches.Select(id => lineOfId[id]).Order()];
            yield return ForcedOnLines(ComponentKind.CommonMode, mode.Id, mode.Outage, lines);
        }
    }

    private static IEnumerable<Component> ResourceOutages(PowerSystem system)
    {
        foreach ((int index, TimeLimited resource) in system.TimeLimited.Index())
            yield return ForcedOnResource(ComponentKind.TimeLimited, resource.Id, resource.Outage, index);

        int firstStore = system.TimeLimited.Length;
        foreach ((int index, Store store) in system.Stores.Index())
            yield return ForcedOnResource(ComponentKind.Store, store.Id, store.Outage, firstStore + index);
    }

    private static IEnumerable<Component> UnitMaintenance(Generator[] units)
    {
        foreach ((int index, Generator unit) in units.Index())
        {
            // A unit that follows a series has its maintenance written into that series.
            if (unit.Maintenance.IsEmpty || unit.Series is not null)
                continue;

            Component plan = Planned(ComponentKind.Unit, unit.Id, unit.Maintenance);
            yield return plan with
            {
                Unit = index,
                LostMw = unit.CapacityMw,
            };
        }
    }

    private static IEnumerable<Component> BranchMaintenance(ImmutableArray<Branch> branches)
    {
        foreach ((int line, Branch branch) in branches.Index())
        {
            if (!branch.Maintenance.IsEmpty)
                yield return Planned(ComponentKind.Branch, branch.Id, branch.Maintenance) with
                {
                    Lines = [line],
                };
        }
    }

    private static Component ForcedOnLines(ComponentKind kind, string id, OutageModel? outage, int[] lines) =>
        Forced(kind, id, outage) with
        {
            Lines = lines,
        };

    private static Component ForcedOnResource(ComponentKind kind, string id, OutageModel? outage, int resource) =>
        Forced(kind, id, outage) with
        {
            Resource = resource,
        };

    private static Component Forced(ComponentKind kind, string id, OutageModel? outage) =>
        new($"{kind.Word()} {id}", outage)
        {
            Kind = kind,
            Label = SyntheticName.Label(id),
            IsAdded = SyntheticName.IsAdded(id),
        };

    private static Component Planned(ComponentKind equipment, string id, ImmutableArray<HourRange> schedule) =>
        new($"maintenance of {equipment.Word()} {id}", Outage: null)
        {
            Kind = ComponentKind.Maintenance,
            Label = $"{SyntheticName.Label(id)} maintenance",
            Schedule = schedule,
        };
}
