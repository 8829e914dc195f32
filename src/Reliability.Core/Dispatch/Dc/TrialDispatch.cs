using System.Diagnostics.CodeAnalysis;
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
    private readonly HourPlanner? planner;
    private readonly BlockProof? blocks;

    public TrialDispatch(
        TrialPlan plan,
        SystemState state,
        Topology topology,
        WorkMeter meter,
        HourlyPlans? hourlyPlans = null
    )
    {
        Plan = plan;
        planner = hourlyPlans is null ? null : new(hourlyPlans, meter);
        blocks = planner is { Plans.HasBlocks: true } ? new(planner, state, meter) : null;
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

    /// <summary>After <see cref="TryDispatch"/> has succeeded: its flows.</summary>
    public Lanes FlowsMw => flowsMw;

    /// <summary>After the same: how much more the firm units could give at their shares.</summary>
    public double SpareMw { get; private set; }

    /// <summary>Whether the network is one island with no line out and no loop flows.</summary>
    private bool IsNetworkSimple => isPlanSimple && topology.IsIntact;

    /// <summary>Whether there are hourly plans that hold at the present load factor.</summary>
    [MemberNotNullWhen(true, nameof(planner))]
    private bool HasPlans => planner is not null && state.YearKind.LoadFactor <= planner.Plans.HighestLoadFactor;

    /// <summary>Puts every unit back in service.</summary>
    public void Reset()
    {
        SupplyFlowsMw.Set(Plan.SupplyFlowsMw);
        SupplyMw = Plan.SupplyMw;
        planner?.Start(state.YearKind.Weather);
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
            return ServesMainIsland(loadMw, loadMw, loadFlows, plan: null) && topology.AllowsIdle;
        Stranded.Clear();
        return loadMw < SupplyMw && limitsMw.Bound(loadMw / SupplyMw, SupplyFlowsMw, loadMw, loadFlows);
    }

    /// <summary>
    /// Whether the firm units serve what the hourly plans leave them in an hour. False with no plans.
    /// </summary>
    public bool ServesHour(int hour)
    {
        if (!HasPlans)
            return false;

        meter.Add(DispatchCost.OfPlannedHour(factors.LinePassWork));
        if (!IsNetworkSimple || state.ImpairedSites.Length > 0)
            return TryDispatch(hour);

        PlannedHour plan = planner.Hour(hour);
        double loadFactor = state.YearKind.LoadFactor;
        double netMw = loadFactor * plan.NetLoadMw;
        Stranded.Clear();
        return netMw < SupplyMw && limitsMw.Bound(netMw / SupplyMw, SupplyFlowsMw, loadFactor, plan.FlowsMw);
    }

    /// <summary>Whether an hour is served, with no shortcut, so that its <see cref="FlowsMw"/> are known.</summary>
    public bool TryDispatch(int hour)
    {
        if (!HasPlans)
        {
            double loadMw = state.YearKind.LoadMw(hour);
            return grid.HasOneLoadShape && ServesMainIsland(loadMw, loadMw, loadFlows, plan: null);
        }

        PlannedHour plan = planner.Hour(hour);
        double loadFactor = state.YearKind.LoadFactor;
        return ServesMainIsland(loadFactor * plan.NetLoadMw, loadFactor, plan.FlowsMw, plan);
    }

    /// <summary>As <see cref="ServesHour"/> for a range of hours, if the whole network is in service.</summary>
    public bool ServesHours(int firstHour, int lastHour) =>
        HasPlans
        && IsNetworkSimple
        && blocks is not null
        && blocks.Serves(SupplyMw, SupplyFlowsMw, firstHour, lastHour);

    /// <summary>Whether some of the <see cref="SupplyMw"/> is outside the main island.</summary>
    public bool HasSupplyOutside() => topology.Islands.Outside.Exists(bus => SupplyMwAt(bus) > SystemState.TraceMw);

    private Lanes LookUpColumn(int unit)
    {
        Lanes column = factors.Column(grid.Units[unit].Bus);
        if (!factors.IsCacheFull)
            units[unit].Column = column;
        return column;
    }

    /// <summary>The general case, which allows for lines out, islands, loop flows and impaired sites.</summary>
    /// <param name="netMw">The loads, less what the plan supplies.</param>
    /// <param name="scale">The load factor if there is a plan, and otherwise the total load.</param>
    /// <param name="netFlows">The flows of those loads and that supply, at a scale of 1.</param>
    /// <param name="plan">Null if the firm units serve all the load.</param>
    private bool ServesMainIsland(double netMw, double scale, Lanes netFlows, PlannedHour? plan)
    {
        int hour = plan?.Hour ?? 0;
        topology.Refresh();
        Stranded.Clear();
        ReadOnlySpan<int> outside = CollectionsMarshal.AsSpan(topology.Islands.Outside);
        if (!topology.IsSound || outside.Length > MostBusesOutside || !TryFindStranded(outside, plan is not null))
            return false;

        // The totals and their flows include what is not there: the buses outside the main island, and the planned
        // output of units that are out. Both are taken back out.
        ReadOnlySpan<int> impairedSites = plan is null ? [] : state.ImpairedSites;
        double usedShare = scale * (plan?.UsedShare ?? 0);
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

        SpareMw = supplyMw - netMw;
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
