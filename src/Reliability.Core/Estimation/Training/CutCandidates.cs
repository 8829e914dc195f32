using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Training;

/// <summary>Lists the small sets of outages that are worth trying as cuts of the network.</summary>
internal static class CutCandidates
{
    // Beyond this many outages, only pairs that meet at a bus are tried.
    private const int MostForAllPairs = 130;

    // An outage that alone sheds load for more of the year than this joins no pair.
    private const double MostShareOfYearInPair = 0.5;

    private const int MostLocalUnits = 6;
    private const int MostLocalBuses = 30;

    /// <summary>Each random outage of transmission on its own.</summary>
    public static int[][] Singles(Grid grid) => [.. TransmissionOutages(grid).Select(outage => new[] { outage })];

    /// <summary>Pairs of outages of which neither is a cut on its own.</summary>
    public static int[][] Pairs(Grid grid, IEnumerable<FailedState> singleCuts)
    {
        IEnumerable<int> cutsAlone = singleCuts
            .Where(cut => cut.Weight > MostShareOfYearInPair * Chance(grid, cut.Down))
            .Select(cut => cut.Down[0]);
        int[] harmless = [.. TransmissionOutages(grid).Except(cutsAlone)];
        IEnumerable<int[]> groups = harmless.Length <= MostForAllPairs ? [harmless] : MeetingAtBuses(grid, harmless);
        return [.. groups.SelectMany(PairsAmong).Distinct().Select(pair => new[] { pair.First, pair.Second })];
    }

    /// <summary>For each end of each outage of one line: that outage, and then the units nearest to that end.</summary>
    public static int[][] WithLocalUnits(Grid grid, IEnumerable<int> outages)
    {
        ILookup<int, (int Line, int Bus)> neighbours = NeighboursOfBuses(grid);
        ILookup<int, int> unitsAtBus = Enumerable
            .Range(0, grid.Units.Length)
            .Where(unit => grid.Components[unit].Outage is not null)
            .OrderByDescending(unit => grid.Units[unit].CapacityMw)
            .ToLookup(unit => grid.Units[unit].Bus);

        List<int[]> candidates = [];
        foreach (int outage in outages)
        {
            if (grid.Components[outage].Lines is not [int line] || line >= grid.Lines.Length)
                continue;
            foreach (int end in EndsOf(grid, line))
            {
                IEnumerable<int> units = BusesNear(end, line, neighbours).SelectMany(bus => unitsAtBus[bus]);
                candidates.Add([outage, .. units.Take(MostLocalUnits)]);
            }
        }
        return [.. candidates];
    }

    /// <summary>The chance that all of some components are down.</summary>
    public static double Chance(Grid grid, int[] down) =>
        down.Aggregate(1.0, (chance, component) => chance * grid.Components[component].Unavailability);

    private static IEnumerable<int> TransmissionOutages(Grid grid) =>
        Enumerable
            .Range(0, grid.Components.Length)
            .Where(component => grid.Components[component] is { IsTransmission: true, Outage: not null });

    private static int[] EndsOf(Grid grid, int line) => [grid.Lines[line].From, grid.Lines[line].To];

    private static IEnumerable<int[]> MeetingAtBuses(Grid grid, int[] outages) =>
        from outage in outages
        from line in grid.Components[outage].Lines
        where line < grid.Lines.Length
        from bus in EndsOf(grid, line)
        group outage by bus into atBus
        select atBus.Distinct().ToArray();

    private static IEnumerable<(int First, int Second)> PairsAmong(int[] outages)
    {
        for (int first = 0; first < outages.Length; first++)
        {
            for (int second = first + 1; second < outages.Length; second++)
                yield return (outages[first], outages[second]);
        }
    }

    private static ILookup<int, (int Line, int Bus)> NeighboursOfBuses(Grid grid)
    {
        List<(int From, int Line, int To)> ways = [];
        foreach ((int index, Line line) in grid.Lines.Index())
        {
            ways.Add((line.From, index, line.To));
            ways.Add((line.To, index, line.From));
        }
        return ways.ToLookup(way => way.From, way => (way.Line, way.To));
    }

    /// <summary>The buses in order of their distance from one, with a line out.</summary>
    private static IEnumerable<int> BusesNear(int start, int lineOut, ILookup<int, (int Line, int Bus)> neighbours)
    {
        List<int> found = [start];
        for (int next = 0; next < Math.Min(found.Count, MostLocalBuses); next++)
        {
            yield return found[next];
            IEnumerable<int> reached = neighbours[found[next]].Where(way => way.Line != lineOut).Select(way => way.Bus);
            found.AddRange([.. reached.Except(found)]);
        }
    }
}
