using System.Runtime.CompilerServices;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The cheapest proof that load is served: run the firm units in fixed proportions and check the flows.
/// A unit that fails or returns changes them by one PTDF column.
/// </summary>
/// <remarks>It serves the main island. The few buses outside that must have no load, or else no supply: those are stranded.</remarks>
internal sealed class TrialDispatch
{
    // Each costs a column, so more are better left to a sparse solve.
    private const int MostBusesOutside = 12;

    private readonly Grid grid;
    private readonly FlowFactors factors;
    private readonly SystemState state;
    private readonly Topology topology;
    private readonly Lanes limitsMw,
        loadFlows,
        flowsMw;
    private readonly (double Share, Lanes Column)[] units;
    private readonly bool isSimple;

    public TrialDispatch(TrialPlan plan, SystemState state, Topology topology)
    {
        (Plan, grid, factors, this.state, this.topology) = (plan, plan.Grid, plan.Factors, state, topology);
        (limitsMw, loadFlows, flowsMw, SupplyFlowsMw) = (
            factors.LimitsMw,
            plan.LoadFlows,
            factors.NewFlows(),
            factors.NewFlows()
        );
        units =
        [
            .. grid.Units.Select(unit =>
                (unit.IsFirm ? plan.Shares[grid.Layout.SupplyOfBus[unit.Bus]] : 0, default(Lanes))
            ),
        ];
        isSimple = plan.IsSimple;
        Reset();
    }

    public TrialPlan Plan { get; }

    /// <summary>The output of the firm units in service, at their shares.</summary>
    public double SupplyMw { get; private set; }

    /// <summary>The flows of that output in the intact network.</summary>
    public Lanes SupplyFlowsMw { get; }

    /// <summary>After a proof: the load buses that it leaves out, because nothing can supply them.</summary>
    public List<int> Stranded { get; } = [];

    /// <summary>The work done so far; the owner may reset it.</summary>
    public long Work { get; set; }

    public void Reset()
    {
        SupplyFlowsMw.Set(Plan.SupplyFlowsMw);
        SupplyMw = Plan.SupplyMw;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ChangeCapacity(int unit, double changeMw)
    {
        ref (double Share, Lanes Column) known = ref units[unit];
        Lanes column = known.Column.Exists ? known.Column : LookUpColumn(unit);
        SupplyMw += changeMw * known.Share;
        SupplyFlowsMw.Add(changeMw * known.Share, column);
    }

    /// <summary>Whether the firm units serve a total load, and every smaller one, in a grid with one load shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Serves(double loadMw)
    {
        if (!isSimple || !topology.IsIntact)
            return Fits(loadMw, loadMw, loadFlows, null, 0) && topology.AllowsIdle;
        Stranded.Clear();
        return loadMw < SupplyMw && limitsMw.Bound(loadMw / SupplyMw, SupplyFlowsMw, loadMw, loadFlows);
    }

    /// <summary>Whether the firm units serve what a plan leaves them in an hour.</summary>
    public bool Serves(HourlyPlan plan, int hour)
    {
        double factor = state.YearKind.LoadFactor,
            netMw = factor * plan.NetLoadMw[hour];
        Work += 10 + factors.ColumnWork;
        if (factor > plan.HighestLoadFactor)
            return false;
        if (!isSimple || !topology.IsIntact || state.ImpairedSites.Length > 0)
            return Fits(netMw, factor, plan.FlowsMw(hour), plan, hour);
        Stranded.Clear();
        return netMw < SupplyMw && limitsMw.Bound(netMw / SupplyMw, SupplyFlowsMw, factor, plan.FlowsMw(hour));
    }

    /// <summary>Likewise for a range of hours: the plan's highest flows must leave room for the most that the outages can add.</summary>
    public bool Serves(HourlyPlan plan, int firstHour, int lastHour)
    {
        (double factor, double netMw) = (state.YearKind.LoadFactor, 0);
        for (int hour = firstHour; hour <= lastHour; hour++)
            netMw = double.MaxNative(netMw, factor * plan.NetLoadMw[hour]);
        if (!isSimple || !topology.IsIntact || factor > plan.HighestLoadFactor || !(netMw < SupplyMw))
            return false;

        flowsMw.Clear();
        flowsMw.AddSize(netMw / SupplyMw, SupplyFlowsMw, -netMw / Plan.SupplyMw, Plan.SupplyFlowsMw);
        foreach (int site in state.ImpairedSites)
        {
            double lostMw = 0;
            for (int hour = firstHour; hour <= lastHour; hour++)
                lostMw = double.MaxNative(lostMw, factor * plan.Use[hour] * state.LostAtSite(site, hour).Mw);
            flowsMw.AddSize(
                lostMw / SupplyMw,
                SupplyFlowsMw,
                -lostMw,
                factors.Column(state.LostAtSite(site, firstHour).Bus)
            );
            netMw += lostMw;
        }

        bool fits = netMw < SupplyMw;
        for (int block = firstHour / HourlyPlan.BlockHours; fits && block <= lastHour / HourlyPlan.BlockHours; block++)
            fits = limitsMw.Bound(1, flowsMw, factor, plan.PeakFlowsMw(block));
        Work += 20 + (3 + state.ImpairedSites.Length) * factors.ColumnWork;
        return fits;
    }

    /// <summary>The general case. The loads, less what a plan supplies, come to <paramref name="netMw"/> and cause <paramref name="scale"/> times <paramref name="flows"/>.</summary>
    private bool Fits(double netMw, double scale, Lanes flows, HourlyPlan? plan, int hour)
    {
        topology.Refresh();
        Stranded.Clear();
        if (!topology.IsSound || topology.Islands.Outside.Count > MostBusesOutside || !FindStranded(plan is not null))
            return false;

        // Take out what is counted but not there: the buses outside the main island, and the units out that follow a series.
        double supplyMw = SupplyMw,
            use = plan is null ? 0 : scale * plan.Use[hour];
        foreach (int bus in topology.Islands.Outside)
            (netMw, supplyMw) = (netMw - LoadMw(bus), supplyMw - ShareMw(bus));
        foreach (int site in plan is null ? [] : state.ImpairedSites)
            netMw += use * state.LostAtSite(site, hour).Mw;
        if (!(netMw >= 0 && netMw < supplyMw))
            return false;

        double output = netMw / supplyMw;
        flowsMw.Set(output, SupplyFlowsMw, scale, flows);
        foreach (int bus in topology.Islands.Outside)
            Inject(bus, LoadMw(bus) - output * ShareMw(bus));
        foreach (int site in plan is null ? [] : state.ImpairedSites)
            Inject(state.LostAtSite(site, hour).Bus, -use * state.LostAtSite(site, hour).Mw);
        if (factors.LoopFlowsMw.Exists)
            flowsMw.Add(1, factors.LoopFlowsMw);
        topology.Redistribute(flowsMw);
        Work += 20 + 2 * factors.ColumnWork;
        return limitsMw.NextExcess(flowsMw) < 0;

        double LoadMw(int bus) =>
            grid.Layout.ShedOfBus[bus] is not (>= 0 and int place) ? 0
            : plan is null ? scale * grid.Layout.LoadShares[place]
            : state.DemandMw(bus, hour);
    }

    private Lanes LookUpColumn(int unit) => units[unit].Column = factors.Column(grid.Units[unit].Bus);

    private void Inject(int bus, double mw)
    {
        if (mw == 0)
            return;
        flowsMw.Add(mw, factors.Column(bus));
        Work += factors.ColumnWork;
    }

    private double ShareMw(int bus) =>
        grid.Layout.SupplyOfBus[bus] is >= 0 and int place ? Plan.Shares[place] * state.FirmMwAtSupply[place] : 0;

    /// <summary>False if an island outside the main one has a choice to make, or supply that a plan counts on.</summary>
    private bool FindStranded(bool hasPlan)
    {
        Islands islands = topology.Islands;
        foreach (int bus in islands.Outside)
        {
            if (hasPlan && grid.HasOtherSupply[bus])
                return false;
            if (grid.Layout.ShedOfBus[bus] < 0)
                continue;
            foreach (int other in islands.Outside)
            {
                if (
                    islands.Of[other] == islands.Of[bus]
                    && (
                        grid.HasOtherSupply[other]
                        || grid.Layout.SupplyOfBus[other] is >= 0 and int place && state.FirmMwAtSupply[place] > 1e-9
                    )
                )
                    return false;
            }
            Stranded.Add(bus);
        }
        return true;
    }
}
