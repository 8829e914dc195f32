using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Tests.Support.Truths;

/// <summary>Sorts a grid's random outages into independent groups with as few levels as is safe.</summary>
internal static class OutageGroups
{
    private const int NotAlone = -1;
    private const int DigitsOfMw = 9;

    public static OutageGroup[] Of(INetworkModel network)
    {
        Grid grid = network.Grid;
        if (grid.HasMemory || grid.CappedPlants.Length > 0)
            throw new NotSupportedException("Enumeration holds no stores, time-limited resources or emission caps.");

        IEnumerable<OutageGroup> linksAndCommonModes = Enumerable
            .Range(0, grid.Components.Length)
            .Where(cause => grid.Components[cause].Kind is ComponentKind.Link or ComponentKind.CommonMode)
            .Select(cause => OutageGroup.Of(grid, cause));
        OutageGroup[] groups = [.. OfUnits(grid), .. OfBranches(network), .. linksAndCommonModes];
        return [.. groups.Where(group => group.Levels.Length > 1)];
    }

    /// <summary>
    /// Of the units at a bus that follow one series, only the total counts. Maintenance sets one apart.
    /// </summary>
    private static IEnumerable<OutageGroup> OfUnits(Grid grid)
    {
        return Enumerable
            .Range(0, grid.Units.Length)
            .GroupBy(SiteOf)
            .Select(units => OutageGroup.Join(units.Select(OfUnit), down => CapacityLost(grid, down)));

        (int Bus, int Series, int Alone) SiteOf(int unit) =>
            (
                grid.Units[unit].Bus,
                grid.Units[unit].Series,
                grid.Generators[unit].Maintenance.IsEmpty ? NotAlone : unit
            );

        // Only the deepest of a unit's causes counts, so they must be joined before they meet those of other units.
        OutageGroup OfUnit(int unit) =>
            OutageGroup.Join(grid.CausesOfUnit[unit].Select(cause => OutageGroup.Of(grid, cause)), down =>
                CapacityLost(grid, down)
            );
    }

    private static (double Mw, MvarRange Reactive) CapacityLost(Grid grid, int[] down)
    {
        double lostMw = 0;
        MvarRange lostReactive = default;
        foreach (IGrouping<int, int> causes in down.GroupBy(cause => grid.Components[cause].Unit))
        {
            Generator unit = grid.Generators[causes.Key];
            double unitLostMw = causes.Max(cause => grid.Components[cause].LostMw);
            lostMw += unitLostMw;
            if (unitLostMw >= unit.CapacityMw)
                lostReactive += unit.Reactive ?? default;
        }
        return (Math.Round(lostMw, DigitsOfMw), lostReactive);
    }

    /// <summary>
    /// Of identical branches side by side, only the number out counts; if they are ample, only whether all are.
    /// </summary>
    private static IEnumerable<OutageGroup> OfBranches(INetworkModel network)
    {
        Grid grid = network.Grid;
        HashSet<int> ample = network.HasLosses ? [] : AmpleLines(grid);
        ILookup<bool, int> causes = Enumerable
            .Range(0, grid.Components.Length)
            .Where(cause => grid.Components[cause].Kind is not ComponentKind.Link)
            .Where(cause => grid.Components[cause].IsTransmission)
            .ToLookup(cause => grid.Components[cause].Kind == ComponentKind.Branch);
        IEnumerable<int> ownOutages = causes[true];
        IEnumerable<int> otherCauses = causes[false];

        foreach (IGrouping<object, int> twins in ownOutages.GroupBy(KeyOfTwins))
        {
            OutageGroup byNumberOut = OutageGroup.Join(twins.Select(cause => OutageGroup.Of(grid, cause)), down =>
                down.Length
            );
            bool areAmple = ample.Contains(grid.Components[twins.First()].Lines[0]);
            yield return areAmple ? OutageGroup.Join([byNumberOut], down => down.Length == twins.Count()) : byNumberOut;
        }

        // Twins share their common modes too. No two share a plan of maintenance.
        object KeyOfTwins(int ownOutage)
        {
            int line = grid.Components[ownOutage].Lines[0];
            IEnumerable<int> shared = otherCauses.Where(cause => grid.Components[cause].Lines.Contains(line));
            return (grid.Branches[line] with { Id = "", Outage = null, Maintenance = [] }, string.Join(' ', shared));
        }
    }

    /// <summary>
    /// The lines of each district that hangs from one bus, has no supply, and whose every line could carry all its
    /// load. A DC flow runs in no circle, so no such line can overload, and all that matters is which buses are
    /// connected.
    /// </summary>
    private static HashSet<int> AmpleLines(Grid grid)
    {
        HashSet<int> ample = [];
        if (grid.Lines.Any(line => line.ShiftRadians != 0 || line.MwPerRadian < 0))
            return ample;

        double[] highestMw = [.. Enumerable.Range(0, grid.Buses.Length).Select(bus => HighestLoadMw(grid, bus))];
        HashSet<int> sources = [.. grid.SupplyBuses, .. grid.Links.SelectMany(link => new[] { link.From, link.To })];
        foreach (HashSet<int> district in Districts(grid).Where(district => !district.Overlaps(sources)))
        {
            int[] lines =
            [
                .. Enumerable
                    .Range(0, grid.Lines.Length)
                    .Where(line => district.Contains(grid.Lines[line].From) || district.Contains(grid.Lines[line].To)),
            ];
            double loadMw = district.Sum(bus => highestMw[bus]);
            if (lines.All(line => grid.Lines[line].RatingMw >= loadMw))
                ample.UnionWith(lines);
        }
        return ample;
    }

    /// <summary>For each bus, the parts into which the lines would fall without it.</summary>
    private static IEnumerable<HashSet<int>> Districts(Grid grid)
    {
        ILookup<int, int> neighbours = grid
            .Lines.SelectMany(line => new[] { (line.From, line.To), (From: line.To, To: line.From) })
            .ToLookup(ends => ends.From, ends => ends.To);
        for (int gate = 0; gate < grid.Buses.Length; gate++)
        {
            HashSet<int> reached = [gate];
            foreach (int first in neighbours[gate].Where(reached.Add))
            {
                List<int> district = [first];
                for (int next = 0; next < district.Count; next++)
                    district.AddRange(neighbours[district[next]].Where(reached.Add));
                yield return [.. district];
            }
        }
    }

    private static double HighestLoadMw(Grid grid, int bus) =>
        grid.YearKinds.Max(kind =>
            kind.Weather.Series[grid.LoadSeries[bus]].Max(pu => kind.LoadFactor * grid.PeakLoadMw[bus] * pu)
        );
}
