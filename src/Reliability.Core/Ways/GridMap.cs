using Reliability.Core.Model;

namespace Reliability.Core.Ways;

/// <summary>What stands at each bus of a grid, for building its ways to fail. Safe for many threads.</summary>
/// <remarks>A circuit is a line or a link, numbered as in <see cref="Component.Lines"/>.</remarks>
internal sealed class GridMap
{
    public GridMap(Grid grid)
    {
        Grid = grid;
        Periods = new(grid);
        Ends = [.. grid.Lines.Select(line => (line.From, line.To)), .. grid.Links.Select(link => (link.From, link.To))];
        UnitsAt = Gather(grid.Buses.Length, grid.Units.Length, unit => [grid.Units[unit].Bus]);
        ResourcesAt = Gather(grid.Buses.Length, grid.ResourceBuses.Length, resource => [grid.ResourceBuses[resource]]);
        CircuitsAt = Gather(grid.Buses.Length, Ends.Length, circuit => [Ends[circuit].From, Ends[circuit].To]);
        CausesOfCircuit = Gather(Ends.Length, grid.Components.Length, cause => grid.Components[cause].Lines);
        CausesOfResource = Gather(grid.ResourceBuses.Length, grid.Components.Length, ResourcesOf);
        UsableShares = FindUsableShares(grid);
        PeakLoadsMw = FindPeakLoadsMw(grid);
        TotalPeakMw = PeakLoadsMw.Sum();

        int[] ResourcesOf(int cause) => grid.Components[cause].Resource is int resource ? [resource] : [];
    }

    public Grid Grid { get; }

    public PlannedPeriods Periods { get; }

    public (int From, int To)[] Ends { get; }

    public List<int>[] UnitsAt { get; }

    public List<int>[] ResourcesAt { get; }

    public List<int>[] CircuitsAt { get; }

    public List<int>[] CausesOfCircuit { get; }

    public List<int>[] CausesOfResource { get; }

    /// <summary>The share of each unit's capacity that its plant's emission caps let it use.</summary>
    public double[] UsableShares { get; }

    /// <summary>The most that each bus demands in any hour of any kind of year.</summary>
    public double[] PeakLoadsMw { get; }

    public double TotalPeakMw { get; }

    public int SeriesCount => Grid.Weather[0].Series.Length;

    public bool IsLink(int circuit) => circuit >= Grid.Lines.Length;

    public int OtherEnd(int circuit, int bus) => Ends[circuit].From == bus ? Ends[circuit].To : Ends[circuit].From;

    /// <summary>The most that a circuit can bring to one of its ends.</summary>
    public double MostImportMw(int circuit, int bus)
    {
        if (!IsLink(circuit))
            return Grid.Lines[circuit].RatingMw;

        Link link = Grid.Links[circuit - Grid.Lines.Length];
        return link.To == bus ? link.MaxMw : -link.MinMw;
    }

    /// <summary>For each of some places, the items that belong to it.</summary>
    private static List<int>[] Gather(int places, int items, Func<int, int[]> placesOf)
    {
        List<int>[] lists = [.. Enumerable.Range(0, places).Select(_ => new List<int>())];
        for (int item = 0; item < items; item++)
        {
            foreach (int place in placesOf(item))
                lists[place].Add(item);
        }

        return lists;
    }

    private static double[] FindUsableShares(Grid grid)
    {
        double[] shares = [.. grid.Units.Select(_ => 1.0)];
        foreach (CappedPlant plant in grid.CappedPlants)
        {
            double capacityMw = plant.Units.Sum(unit => grid.Units[unit].CapacityMw);
            double usableMw = plant.Output(new double[grid.Units.Length]).Mw;
            foreach (int unit in plant.Units)
                shares[unit] = capacityMw > 0 ? usableMw / capacityMw : 1;
        }

        return shares;
    }

    private static double[] FindPeakLoadsMw(Grid grid)
    {
        double highestFactor = grid.YearKinds.Max(kind => kind.LoadFactor);
        Dictionary<(int Series, int Sign), double> extremes = [];
        double[] peaksMw = new double[grid.Buses.Length];
        foreach (int bus in grid.LoadBuses)
        {
            int series = grid.LoadSeries[bus];
            int sign = Math.Sign(grid.PeakLoadMw[bus]);
            if (!extremes.ContainsKey((series, sign)))
                extremes[(series, sign)] = grid.Weather.Max(weather => weather.Series[series].Max(pu => sign * pu));

            peaksMw[bus] = highestFactor * Math.Abs(grid.PeakLoadMw[bus]) * extremes[(series, sign)];
        }

        return peaksMw;
    }
}
