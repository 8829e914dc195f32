using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The cheapest proof that load is served: run the firm units in fixed proportions and check the flows.
/// A unit that fails or returns changes them by one PTDF column.
/// </summary>
/// <remarks>
/// It serves the main island. The few buses outside that must have no load, or else no supply: those are stranded.
/// </remarks>
internal sealed class TrialDispatch
{
    // Each costs a column, so more are better left to a sparse solve.
    private const int MostBusesOutside = 12;

    private readonly Grid grid;
    private readonly FlowFactors factors;
    private readonly SystemState state;
    private readonly Topology topology;
    private readonly WorkMeter meter;
    private readonly bool isPlanSimple;
    private readonly Lanes limitsMw;
    private readonly Lanes loadFlows;
    private readonly UnitEffect[] units;
    private readonly Lanes flowsMw;

    public TrialDispatch(TrialPlan plan, SystemState state, Topology topology, WorkMeter meter)
    {
        Plan = plan;
        this.state = state;
        this.topology = topology;
        this.meter = meter;
        grid = plan.Grid;
        factors = plan.Factors;
        isPlanSimple = plan.IsSimple;
        limitsMw = factors.LimitsMw;
        loadFlows = plan.LoadFlows;
        units = [.. grid.Units.Select(unit => new UnitEffect { Share = plan.ShareOf(unit) })];
        flowsMw = factors.NewFlows();
        SupplyFlowsMw = factors.NewFlows();
        Reset();
    }

    /// <summary>A unit's share in the plan, and its bus's PTDF column, which is looked up on first use.</summary>
    private record struct UnitEffect(double Share, Lanes Column);

    public TrialPlan Plan { get; }

    /// <summary>The output of the firm units in service, at their shares.</summary>
    public double SupplyMw { get; private set; }

    /// <summary>The flows of that output in the intact network.</summary>
    public Lanes SupplyFlowsMw { get; }

    /// <summary>After a proof: the load buses that it leaves out, because nothing can supply them.</summary>
    public List<int> Stranded { get; } = [];

    /// <summary>Whether the network is one island with no line out and no loop flows.</summary>
    private bool IsNetworkSimple => isPlanSimple && topology.IsIntact;

    /// <summary>Puts every unit back in service.</summary>
    public void Reset()
    {
        SupplyFlowsMw.Set(Plan.SupplyFlowsMw);
        SupplyMw = Plan.SupplyMw;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ChangeCapacity(int unit, double changeMw)
    {
        ref UnitEffect effect = ref units[unit];
        Lanes column = effect.Column.Exists ? effect.Column : LookUpColumn(unit);
        double outputChangeMw = changeMw * effect.Share;
        SupplyMw += outputChangeMw;
        SupplyFlowsMw.Add(outputChangeMw, column);
    }

    /// <summary>
    /// Whether the firm units serve a total load, and every smaller one, in a grid with one load shape.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ServesLoad(double loadMw)
    {
        if (!IsNetworkSimple)
            return ServesMainIsland(loadMw, loadMw, loadFlows, plan: null, hour: 0) && topology.AllowsIdle;
        Stranded.Clear();
        return loadMw < SupplyMw && limitsMw.Bound(loadMw / SupplyMw, SupplyFlowsMw, loadMw, loadFlows);
    }

    /// <summary>Whether the firm units serve what a plan leaves them in an hour.</summary>
    public bool ServesHour(HourlyPlan plan, int hour)
    {
        meter.Add(DispatchCost.OfPlannedHour(factors.LinePassWork));
        double loadFactor = state.YearKind.LoadFactor;
        if (loadFactor > plan.HighestLoadFactor)
            return false;

        double netMw = loadFactor * plan.NetLoadMw[hour];
        if (!IsNetworkSimple || state.ImpairedSites.Length > 0)
            return ServesMainIsland(netMw, loadFactor, plan.FlowsMw(hour), plan, hour);
        Stranded.Clear();
        return netMw < SupplyMw && limitsMw.Bound(netMw / SupplyMw, SupplyFlowsMw, loadFactor, plan.FlowsMw(hour));
    }

    /// <summary>
    /// Whether the firm units serve what a plan leaves them in a range of hours. The plan's highest flows must leave
    /// room for the most that the outages can add.
    /// </summary>
    public bool ServesHours(HourlyPlan plan, int firstHour, int lastHour)
    {
        double loadFactor = state.YearKind.LoadFactor;
        if (!IsNetworkSimple || loadFactor > plan.HighestLoadFactor)
            return false;
        double netMw = 0;
        for (int hour = firstHour; hour <= lastHour; hour++)
            netMw = double.MaxNative(netMw, loadFactor * plan.NetLoadMw[hour]);
        if (!(netMw < SupplyMw))
            return false;

        // The most that the outages of firm units can add to each flow, and then those of each site.
        Lanes addedFlowsMw = flowsMw;
        addedFlowsMw.Clear();
        addedFlowsMw.AddSize(netMw / SupplyMw, SupplyFlowsMw, -netMw / Plan.SupplyMw, Plan.SupplyFlowsMw);
        foreach (int site in state.ImpairedSites)
        {
            double lostMw = MostLostMw(site, plan, firstHour, lastHour);
            Lanes column = factors.Column(state.LostAtSite(site, firstHour).Bus);
            addedFlowsMw.AddSize(lostMw / SupplyMw, SupplyFlowsMw, -lostMw, column);
            netMw += lostMw;
        }
        meter.Add(DispatchCost.OfPlannedRange(state.ImpairedSites.Length, factors.LinePassWork));
        return netMw < SupplyMw && LeavesRoomFor(addedFlowsMw, plan, firstHour, lastHour);
    }

    private Lanes LookUpColumn(int unit)
    {
        units[unit].Column = factors.Column(grid.Units[unit].Bus);
        return units[unit].Column;
    }

    /// <summary>The most of its planned output that a site lacks in any hour of a range.</summary>
    private double MostLostMw(int site, HourlyPlan plan, int firstHour, int lastHour)
    {
        double loadFactor = state.YearKind.LoadFactor;
        double lostMw = 0;
        for (int hour = firstHour; hour <= lastHour; hour++)
            lostMw = double.MaxNative(lostMw, loadFactor * plan.UsedShare[hour] * state.LostAtSite(site, hour).Mw);
        return lostMw;
    }

    private bool LeavesRoomFor(Lanes addedFlowsMw, HourlyPlan plan, int firstHour, int lastHour)
    {
        double loadFactor = state.YearKind.LoadFactor;
        int lastBlock = lastHour / HourlyPlan.BlockHours;
        for (int block = firstHour / HourlyPlan.BlockHours; block <= lastBlock; block++)
        {
            if (!limitsMw.Bound(1, addedFlowsMw, loadFactor, plan.PeakFlowsMw(block)))
                return false;
        }
        return true;
    }

    /// <summary>The general case, which allows for lines out, islands, loop flows and impaired sites.</summary>
    /// <param name="netMw">The loads, less what the plan supplies.</param>
    /// <param name="scale">The load factor if there is a plan, and otherwise the total load.</param>
    /// <param name="netFlows">The flows of those loads and that supply, at a scale of 1.</param>
    /// <param name="plan">Null if the firm units serve all the load.</param>
    /// <param name="hour">The hour of the plan.</param>
    private bool ServesMainIsland(double netMw, double scale, Lanes netFlows, HourlyPlan? plan, int hour)
    {
        topology.Refresh();
        Stranded.Clear();
        ReadOnlySpan<int> outside = CollectionsMarshal.AsSpan(topology.Islands.Outside);
        if (!topology.IsSound || outside.Length > MostBusesOutside || !TryFindStranded(outside, plan is not null))
            return false;

        // The totals and their flows include what is not there: the buses outside the main island, and the planned
        // output of units that are out. Both are taken back out.
        ReadOnlySpan<int> impairedSites = plan is null ? [] : state.ImpairedSites;
        double usedShare = plan is null ? 0 : scale * plan.UsedShare[hour];
        double supplyMw = SupplyMw;
        foreach (int bus in outside)
        {
            netMw -= LoadMwAt(bus);
            supplyMw -= SupplyMwAt(bus);
        }
        foreach (int site in impairedSites)
            netMw += usedShare * state.LostAtSite(site, hour).Mw;
        bool canBalance = netMw >= 0 && netMw < supplyMw;
        if (!canBalance)
            return false;

        double loading = netMw / supplyMw;
        flowsMw.Set(loading, SupplyFlowsMw, scale, netFlows);
        foreach (int bus in outside)
            Inject(bus, LoadMwAt(bus) - loading * SupplyMwAt(bus));
        foreach (int site in impairedSites)
        {
            (int bus, double lostMw) = state.LostAtSite(site, hour);
            Inject(bus, -usedShare * lostMw);
        }
        factors.AddLoopFlows(flowsMw);
        topology.Redistribute(flowsMw);
        meter.Add(DispatchCost.OfGeneralTrial(factors.LinePassWork));
        return factors.KeepsRatings(flowsMw);

        double LoadMwAt(int bus)
        {
            int place = grid.Layout.ShedOfBus[bus];
            if (place < 0)
                return 0;
            return plan is null ? scale * grid.Layout.LoadShares[place] : state.DemandMw(bus, hour);
        }
    }

    private void Inject(int bus, double mw)
    {
        if (mw == 0)
            return;
        flowsMw.Add(mw, factors.Column(bus));
        meter.Add(factors.LinePassWork);
    }

    /// <summary>One bus's part of the <see cref="SupplyMw"/>.</summary>
    private double SupplyMwAt(int bus)
    {
        int place = grid.Layout.SupplyOfBus[bus];
        return place >= 0 ? Plan.Shares[place] * state.FirmMwAtSupply[place] : 0;
    }

    /// <summary>False if an island outside the main one has a choice to make, or supply that a plan needs.</summary>
    private bool TryFindStranded(ReadOnlySpan<int> outside, bool hasPlan)
    {
        int[] islandOf = topology.Islands.Of;
        foreach (int bus in outside)
        {
            if (hasPlan && grid.HasOtherSupply[bus])
                return false;
            bool hasLoad = grid.Layout.ShedOfBus[bus] >= 0;
            if (!hasLoad)
                continue;

            foreach (int other in outside)
            {
                if (islandOf[other] == islandOf[bus] && CanSupply(other))
                    return false;
            }
            Stranded.Add(bus);
        }
        return true;
    }

    private bool CanSupply(int bus)
    {
        if (grid.HasOtherSupply[bus])
            return true;
        int place = grid.Layout.SupplyOfBus[bus];
        return place >= 0 && state.FirmMwAtSupply[place] > SystemState.TraceMw;
    }
}
