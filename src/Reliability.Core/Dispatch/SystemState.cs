using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch;

/// <summary>What is in service, and in which kind of year.</summary>
internal sealed class SystemState
{
    private readonly Site[] sites;
    private readonly List<int> impairedSites = [];

    // A firm unit's place among the supply buses, or the complement of another unit's site.
    private readonly int[] placeOfUnit;

    // Null if no plant is capped; else each unit's plant, or -1.
    private readonly int[]? plantOfUnit;
    private readonly PlantOutput[] fullPlantOutputs;
    private readonly int[] injectingBuses;
    private readonly Lanes fullFirmMwAtSupply;
    private readonly double fullFirmMw;
    private readonly double[] lostToCause;
    private readonly int[] outagesOfLine;
    private readonly bool[] isResourceOut;

    public SystemState(Grid grid)
    {
        (Grid, YearKind) = (grid, grid.YearKinds[0]);
        sites =
        [
            .. grid
                .Units.Where(unit => !unit.IsFirm)
                .GroupBy(unit => (unit.Bus, unit.Series))
                .Select(site => new Site(site.Key.Bus, site.Key.Series, site.Sum(unit => unit.CapacityMw))),
        ];
        Dictionary<(int, int), int> siteIndex = sites
            .Index()
            .ToDictionary(site => (site.Item.Bus, site.Item.Series), site => site.Index);
        placeOfUnit =
        [
            .. grid.Units.Select(unit =>
                unit.IsFirm ? grid.Layout.SupplyOfBus[unit.Bus] : ~siteIndex[(unit.Bus, unit.Series)]
            ),
        ];
        injectingBuses = [.. grid.SupplyBuses.Where(grid.Injects)];

        (fullFirmMwAtSupply, FirmMwAtSupply) = (new(grid.SupplyBuses.Length), new(grid.SupplyBuses.Length));
        foreach (Unit unit in grid.Units.Where(unit => unit.IsFirm))
            fullFirmMwAtSupply[grid.Layout.SupplyOfBus[unit.Bus]] += unit.CapacityMw;

        plantOfUnit = grid.CappedPlants.Length == 0 ? null : [.. grid.Units.Select(_ => -1)];
        fullPlantOutputs = [.. grid.CappedPlants.Select(plant => plant.Output(new double[grid.Units.Length]))];
        foreach ((int index, CappedPlant plant) in grid.CappedPlants.Index())
        {
            Array.ForEach(plant.Units, unit => plantOfUnit![unit] = index);
            fullFirmMwAtSupply[placeOfUnit[plant.Units[0]]] +=
                fullPlantOutputs[index].Mw - plant.Units.Sum(unit => grid.Units[unit].CapacityMw);
        }
        (fullFirmMw, PlantOutputs) = (fullFirmMwAtSupply.Sum(), [.. fullPlantOutputs]);
        (LostMw, lostToCause, outagesOfLine) = (
            new double[grid.Units.Length],
            new double[grid.Components.Length],
            new int[grid.Lines.Length + grid.Links.Length]
        );
        isResourceOut = new bool[grid.ResourceBuses.Length];
        Reset();
    }

    /// <summary>The units at one bus that follow one series.</summary>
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

    /// <summary>What each capped plant can give. The firm capacity counts that, and not its units' capacities.</summary>
    public PlantOutput[] PlantOutputs { get; }

    /// <summary>The capacity in service that the emission caps keep from running.</summary>
    public double CappedMw =>
        Grid.CappedPlants.Length == 0
            ? 0
            : Grid
                .CappedPlants.Select(
                    (plant, i) =>
                        plant.Units.Sum(unit => Grid.Units[unit].CapacityMw - LostMw[unit]) - PlantOutputs[i].Mw
                )
                .Sum();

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
        Array.Clear(lostToCause);
        Array.Clear(outagesOfLine);
        Array.Clear(isResourceOut);
    }

    /// <summary>Sets what one cause takes from its unit, and returns the change in the capacity at its bus.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SetCause(int component, int unit, double mw)
    {
        if (Grid.CausesOfUnit[unit].Length > 1)
            mw = LargestLoss(component, unit, mw);
        double change = LostMw[unit] - mw;
        LostMw[unit] = mw;
        if (plantOfUnit?[unit] is >= 0 and int plant)
            change = ChangePlant(plant);

        if (placeOfUnit[unit] is >= 0 and int place)
            (FirmMwAtSupply[place], FirmMw) = (FirmMwAtSupply[place] + change, FirmMw + change);
        else
            ChangeSite(~placeOfUnit[unit], change);
        return change;
    }

    /// <summary>Counts one cause more or less against a line or link, and says whether that switched it.</summary>
    public bool CountOutage(int line, bool isDown) => isDown ? outagesOfLine[line]++ == 0 : --outagesOfLine[line] == 0;

    public bool IsLineOut(int line) => outagesOfLine[line] > 0;

    public bool IsLinkOut(int link) => IsLineOut(Grid.Lines.Length + link);

    public ref bool IsResourceOut(int resource) => ref isResourceOut[resource];

    public double DemandMw(int bus, int hour) =>
        YearKind.LoadFactor * Grid.PeakLoadMw[bus] * YearKind.Weather.Series[Grid.LoadSeries[bus]][hour];

    /// <summary>Where a site is, and the output that its outages cost in an hour.</summary>
    public (int Bus, double Mw) LostAtSite(int site, int hour) =>
        (sites[site].Bus, sites[site].LostMw * YearKind.Weather.Series[sites[site].Series][hour]);

    /// <summary>By how much load exceeds all the capacity in service; negative if there is a surplus.</summary>
    public double ShortfallMw(int hour)
    {
        double shortfall = YearKind.NetLoadMw(hour) - FirmMw;
        foreach (int site in ImpairedSites)
            shortfall += LostAtSite(site, hour).Mw;
        return shortfall;
    }

    /// <summary>Writes the upper bounds of a dispatch: the most that each bus can supply, negative demand included, and each bus's load.</summary>
    public void Fill(int hour, Lanes mostMw)
    {
        DispatchLayout layout = Grid.Layout;
        Span<Pack> supply = layout.Supply(mostMw).Packs,
            firm = FirmMwAtSupply.Packs;
        for (int i = 0; i < supply.Length; i++)
            supply[i] = Vector256.MaxNative(firm[i], Pack.Zero);
        foreach (int bus in injectingBuses)
            mostMw[layout.SupplyOfBus[bus]] += double.MaxNative(0, -DemandMw(bus, hour));
        foreach (ref readonly Site site in sites.AsSpan())
            mostMw[layout.SupplyOfBus[site.Bus]] +=
                double.MaxNative(0, site.CapacityMw - site.LostMw) * YearKind.Weather.Series[site.Series][hour];

        Lanes loadMw = layout.Shed(mostMw);
        loadMw.Set(YearKind.LoadMw(hour), layout.LoadShares);
        for (int i = 0; !Grid.HasOneLoadShape && i < Grid.LoadBuses.Length; i++)
            loadMw[i] = double.MaxNative(0, DemandMw(Grid.LoadBuses[i], hour));
    }

    private double LargestLoss(int component, int unit, double mw)
    {
        lostToCause[component] = mw;
        foreach (int cause in Grid.CausesOfUnit[unit])
            mw = double.MaxNative(mw, lostToCause[cause]);
        return mw;
    }

    private double ChangePlant(int plant)
    {
        double beforeMw = PlantOutputs[plant].Mw;
        PlantOutputs[plant] = Grid.CappedPlants[plant].Output(LostMw);
        return PlantOutputs[plant].Mw - beforeMw;
    }

    private void ChangeSite(int site, double changeMw)
    {
        // Rounding can leave a trace of loss where every unit is back.
        double lostMw = sites[site].LostMw - changeMw;
        impairedSites.Remove(site);
        sites[site].LostMw = lostMw > 1e-9 ? lostMw : 0;
        if (sites[site].LostMw > 0)
            impairedSites.Add(site);
    }
}
