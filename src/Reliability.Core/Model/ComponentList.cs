using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>Lists the causes of outage of a system's equipment.</summary>
internal static class ComponentList
{
    /// <summary>Each unit's, line's and link's own outage, in that order, and then every other cause.</summary>
    public static Component[] Of(
        Generator[] units,
        Branch[] branches,
        DcLink[] links,
        CommonMode[] commonModes,
        TimeLimited[] timeLimited,
        Store[] stores
    )
    {
        Dictionary<string, int> lineOfId = branches.Index().ToDictionary(line => line.Item.Id, line => line.Index);
        List<Component> components = [];
        foreach ((int index, Generator unit) in units.Index())
            components.Add(
                Own(ComponentKind.Unit, unit.Id, unit.Outage) with
                {
                    Unit = index,
                    LostMw = unit.CapacityMw,
                }
            );
        foreach ((int line, Branch branch) in branches.Index())
            components.Add(Own(ComponentKind.Branch, branch.Id, branch.Outage) with { Lines = [line] });
        foreach ((int index, DcLink link) in links.Index())
            components.Add(Own(ComponentKind.Link, link.Id, link.Outage) with { Lines = [branches.Length + index] });
        components.AddRange(units.SelectMany(Derates));
        foreach (CommonMode mode in commonModes)
        {
            int[] lines = [.. mode.Branches.Select(id => lineOfId[id]).Order()];
            components.Add(Own(ComponentKind.CommonMode, mode.Id, mode.Outage) with { Lines = lines });
        }
        foreach ((int index, TimeLimited resource) in timeLimited.Index())
            components.Add(Own(ComponentKind.TimeLimited, resource.Id, resource.Outage) with { Resource = index });
        foreach ((int index, Store store) in stores.Index())
        {
            int resource = timeLimited.Length + index;
            components.Add(Own(ComponentKind.Store, store.Id, store.Outage) with { Resource = resource });
        }
        return [.. components, .. Maintenance(units, branches)];
    }

    private static Component Own(ComponentKind kind, string id, OutageModel? outage) =>
        new($"{kind.Word()} {id}", outage)
        {
            Kind = kind,
            Label = LabelOf(id),
            IsAdded = id.StartsWith('\t'),
        };

    /// <summary>A derate shows only while no deeper one does, so its cause must be present that much more often.</summary>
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
                Label = $"{LabelOf(unit.Id)} derate {depth + 1}",
                Unit = index,
                LostMw = derate.LostMw,
            };
            unhiddenShare -= derate.Probability;
        }
    }

    private static IEnumerable<Component> Maintenance(Generator[] units, Branch[] branches)
    {
        foreach ((int index, Generator unit) in units.Index())
        {
            // A unit that follows a series has its maintenance written into that series.
            if (unit.Series is null && !unit.Maintenance.IsEmpty)
                yield return Planned(ComponentKind.Unit, unit.Id, unit.Maintenance) with
                {
                    Unit = index,
                    LostMw = unit.CapacityMw,
                };
        }
        foreach ((int line, Branch branch) in branches.Index())
        {
            if (!branch.Maintenance.IsEmpty)
                yield return Planned(ComponentKind.Branch, branch.Id, branch.Maintenance) with
                {
                    Lines = [line],
                };
        }
    }

    private static Component Planned(ComponentKind of, string id, ImmutableArray<HourRange> schedule) =>
        new($"maintenance of {of.Word()} {id}", Outage: null)
        {
            Kind = ComponentKind.Maintenance,
            Label = $"{LabelOf(id)} maintenance",
            Schedule = schedule,
        };

    /// <summary>An id that the engine makes up holds a tab, which no id from a file does.</summary>
    private static string LabelOf(string id) => id.Replace("\t", " #", StringComparison.Ordinal);
}
