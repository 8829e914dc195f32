using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch;

/// <summary>What is in service, and in which kind of year.</summary>
/// <remarks>
/// Firm units are summed by bus. The others follow a series, such as the wind's, and are summed by site: the units at
/// one bus that follow one series.
/// </remarks>
internal sealed class SystemState
{
    /// <summary>Rounding can leave this much capacity where every unit is out, or loss where all are back.</summary>
    public const double TraceMw = 1e-9;

    private const int NoPlant = -1;

    // A firm unit's place among the supply buses. For any other unit, the bitwise complement of its site.
    private readonly int[] placeOfUnit;

    // Each unit's capped plant, or NoPlant. Null if no plant is capped.
    private readonly int[]? plantOfUnit;

    // The buses whose demand is negative in some hour.
    private readonly int[] injectingBuses;

    // With everything in service.
    private readonly PlantOutput[] fullPlantOutputs;
    private readonly Lanes fullFirmMwAtSupply;
    private readonly double fullFirmMw;

    // What is out now.
    private readonly Site[] sites;
    private readonly List<int> impairedSites = [];
    private readonly double[] lostMwToCause;
    private readonly int[] outagesOfLine;
    private readonly bool[] isResourceOut;

    public SystemState(Grid grid)
    {
        Grid = grid;
        YearKind = grid.YearKinds[0];
        sites = FindSites(grid);
        placeOfUnit = PlaceUnits(grid, sites);
        plantOfUnit = FindPlantOfEachUnit(grid);
        injectingBuses = [.. grid.SupplyBuses.Where(grid.Injects)];

        double[] nothingLost = new double[grid.Units.Length];
        fullPlantOutputs = [.. grid.CappedPlants.Select(plant => plant.Output(nothingLost))];
        fullFirmMwAtSupply = SumFirmCapacity(grid, fullPlantOutputs);
        fullFirmMw = fullFirmMwAtSupply.Sum();

        FirmMwAtSupply = new(grid.SupplyBuses.Length);
        PlantOutputs = new PlantOutput[grid.CappedPlants.Length];
        LostMw = new double[grid.Units.Length];
        lostMwToCause = new double[grid.Components.Length];
        outagesOfLine = new int[grid.Lines.Length + grid.Links.Length];
        isResourceOut = new bool[grid.ResourceBuses.Length];
        Reset();
    }

    private record struct Site(int Bus, int Series, double CapacityMw)
    {
        public double LostMw { get; set; }
    }

    public Grid Grid { get; }

    public YearKind YearKind { get; set; }

    /// <summary>The capacity that each unit lacks, before its series.</summary>
    public double[] LostMw { get; }

    /// <summary>The firm capacity in service at each supply bus.</summary>
    public Lanes FirmMwAtSupply { get; }

    public double FirmMw { get; private set; }

    /// <summary>What each capped plant can give. The firm capacity counts that, not its units' capacities.</summary>
    public PlantOutput[] PlantOutputs { get; }

    /// <summary>The capacity in service that the emission caps keep from running.</summary>
    public double CappedMw
    {
        get
        {
            double cappedMw = 0;
            for (int plant = 0; plant < PlantOutputs.Length; plant++)
                cappedMw += InServiceMw(Grid.CappedPlants[plant]) - PlantOutputs[plant].Mw;
            return cappedMw;
        }
    }

    /// <summary>The sites that lack some capacity.</summary>
    public ReadOnlySpan<int> ImpairedSites => CollectionsMarshal.AsSpan(impairedSites);

    /// <summary>Puts everything back in service.</summary>
    public void Reset()
    {
        FirmMwAtSupply.Set(fullFirmMwAtSupply);
        FirmMw = fullFirmMw;
        fullPlantOutputs.CopyTo(PlantOutputs, 0);
        foreach (int site in impairedSites)
            sites[site].LostMw = 0;
        impairedSites.Clear();
        Array.Clear(LostMw);
        Array.Clear(lostMwToCause);
        Array.Clear(outagesOfLine);
        Array.Clear(isResourceOut);
    }

    /// <summary>Sets what one cause takes from its unit, and returns the change in the capacity at its bus.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SetCause(int component, int unit, double lostMw)
    {
        if (Grid.CausesOfUnit[unit].Length > 1)
            lostMw = LargestLossMw(component, unit, lostMw);
        double changeMw = LostMw[unit] - lostMw;
        LostMw[unit] = lostMw;
        if (plantOfUnit is not null && plantOfUnit[unit] != NoPlant)
            changeMw = UpdatePlant(plantOfUnit[unit]);

        int place = placeOfUnit[unit];
        if (place >= 0)
        {
            FirmMwAtSupply[place] += changeMw;
            FirmMw += changeMw;
        }
        else
        {
            ChangeSite(~place, changeMw);
        }
        return changeMw;
    }

    /// <summary>Counts one cause more or less against a line or link, and says whether that switched it.</summary>
    public bool CountOutage(int line, bool isDown)
    {
        outagesOfLine[line] += isDown ? 1 : -1;
        return outagesOfLine[line] == (isDown ? 1 : 0);
    }

    public void SwitchResource(int resource, bool isOut) => isResourceOut[resource] = isOut;

    public bool IsLineOut(int line) => outagesOfLine[line] > 0;

    public bool IsLinkOut(int link) => IsLineOut(Grid.Lines.Length + link);

    public bool IsResourceOut(int resource) => isResourceOut[resource];

    /// <summary>A bus's load in an hour, which is negative if the bus injects.</summary>
    public double DemandMw(int bus, int hour) =>
        YearKind.LoadFactor * Grid.PeakLoadMw[bus] * YearKind.Weather.Series[Grid.LoadSeries[bus]][hour];

    /// <summary>Where a site is, and the output that its outages cost in an hour.</summary>
    public (int Bus, double Mw) LostAtSite(int site, int hour) =>
        (sites[site].Bus, sites[site].LostMw * YearKind.Weather.Series[sites[site].Series][hour]);

    /// <summary>By how much load exceeds all the capacity in service; negative if there is a surplus.</summary>
    public double ShortfallMw(int hour)
    {
        double shortfallMw = YearKind.NetLoadMw(hour) - FirmMw;
        foreach (int site in ImpairedSites)
            shortfallMw += LostAtSite(site, hour).Mw;
        return shortfallMw;
    }

    /// <summary>
    /// Writes the upper bounds of a dispatch: the most that each bus can supply, negative demand included, and each
    /// bus's load.
    /// </summary>
    public void WriteUpperBounds(int hour, Lanes mostMw)
    {
        DispatchLayout layout = Grid.Layout;
        Span<Pack> supplyMw = layout.Supply(mostMw).Packs;
        Span<Pack> firmMw = FirmMwAtSupply.Packs;
        for (int i = 0; i < supplyMw.Length; i++)
            supplyMw[i] = Vector256.MaxNative(firmMw[i], Pack.Zero);
        foreach (int bus in injectingBuses)
            mostMw[layout.SupplyOfBus[bus]] += double.MaxNative(0, -DemandMw(bus, hour));
        foreach (ref readonly Site site in sites.AsSpan())
        {
            double inServiceMw = double.MaxNative(0, site.CapacityMw - site.LostMw);
            mostMw[layout.SupplyOfBus[site.Bus]] += inServiceMw * YearKind.Weather.Series[site.Series][hour];
        }

        Lanes loadMw = layout.Shed(mostMw);
        loadMw.Set(YearKind.LoadMw(hour), layout.LoadShares);
        if (Grid.HasOneLoadShape)
            return;
        for (int place = 0; place < Grid.LoadBuses.Length; place++)
            loadMw[place] = double.MaxNative(0, DemandMw(Grid.LoadBuses[place], hour));
    }

    private static Site[] FindSites(Grid grid)
    {
        IEnumerable<Unit> variableUnits = grid.Units.Where(unit => !unit.IsFirm);
        var unitsOfSites = variableUnits.GroupBy(unit => (unit.Bus, unit.Series), unit => unit.CapacityMw);
        return [.. unitsOfSites.Select(site => new Site(site.Key.Bus, site.Key.Series, site.Sum()))];
    }

    private static int[] PlaceUnits(Grid grid, Site[] sites)
    {
        Dictionary<(int Bus, int Series), int> indexOfSite = [];
        foreach ((int index, Site site) in sites.Index())
            indexOfSite[(site.Bus, site.Series)] = index;
        return [.. grid.Units.Select(PlaceOf)];

        int PlaceOf(Unit unit) =>
            unit.IsFirm ? grid.Layout.SupplyOfBus[unit.Bus] : ~indexOfSite[(unit.Bus, unit.Series)];
    }

    private static int[]? FindPlantOfEachUnit(Grid grid)
    {
        if (grid.CappedPlants.Length == 0)
            return null;
        int[] plantOfUnit = [.. grid.Units.Select(_ => NoPlant)];
        foreach ((int index, CappedPlant plant) in grid.CappedPlants.Index())
        {
            foreach (int unit in plant.Units)
                plantOfUnit[unit] = index;
        }
        return plantOfUnit;
    }

    /// <summary>The firm capacity at each supply bus. A capped plant counts for what its caps allow.</summary>
    private static Lanes SumFirmCapacity(Grid grid, PlantOutput[] plantOutputs)
    {
        Lanes firmMw = new(grid.SupplyBuses.Length);
        foreach (Unit unit in grid.Units.Where(unit => unit.IsFirm))
            firmMw[grid.Layout.SupplyOfBus[unit.Bus]] += unit.CapacityMw;
        foreach ((CappedPlant plant, PlantOutput output) in grid.CappedPlants.Zip(plantOutputs))
        {
            int bus = grid.Units[plant.Units[0]].Bus;
            double capacityMw = plant.Units.Sum(unit => grid.Units[unit].CapacityMw);
            firmMw[grid.Layout.SupplyOfBus[bus]] += output.Mw - capacityMw;
        }
        return firmMw;
    }

    private double InServiceMw(CappedPlant plant) =>
        plant.Units.Sum(unit => Grid.Units[unit].CapacityMw - LostMw[unit]);

    /// <summary>Notes what one of a unit's several causes takes. Only the largest of them counts.</summary>
    private double LargestLossMw(int component, int unit, double lostMw)
    {
        lostMwToCause[component] = lostMw;
        foreach (int cause in Grid.CausesOfUnit[unit])
            lostMw = double.MaxNative(lostMw, lostMwToCause[cause]);
        return lostMw;
    }

    /// <summary>Finds what a capped plant can give now, and returns the change.</summary>
    private double UpdatePlant(int plant)
    {
        double beforeMw = PlantOutputs[plant].Mw;
        PlantOutputs[plant] = Grid.CappedPlants[plant].Output(LostMw);
        return PlantOutputs[plant].Mw - beforeMw;
    }

    private void ChangeSite(int site, double changeMw)
    {
        double lostMw = sites[site].LostMw - changeMw;
        bool isImpaired = lostMw > TraceMw;
        sites[site].LostMw = isImpaired ? lostMw : 0;
        impairedSites.Remove(site);
        if (isImpaired)
            impairedSites.Add(site);
    }
}
