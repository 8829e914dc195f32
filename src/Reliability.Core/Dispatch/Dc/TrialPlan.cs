using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The proportions in which a <see cref="TrialDispatch"/> runs the firm units, and its flows with all of them in
/// service.
/// </summary>
/// <remarks>
/// Any shares give the right answers. Good ones, which hold back units behind weak lines, give them sooner.
/// </remarks>
internal sealed class TrialPlan
{
    public TrialPlan(Grid grid, FlowFactors factors, Lanes shares)
    {
        Grid = grid;
        Factors = factors;
        Shares = shares;

        Lanes firmMw = new SystemState(grid).FirmMwAtSupply;
        Lanes supplyMw = new(grid.Layout.Count);
        grid.Layout.Supply(supplyMw).Add(1, shares, firmMw);
        SupplyMw = supplyMw.Sum();
        SupplyFlowsMw = factors.FlowsOf(supplyMw);

        Lanes oneMwOfLoad = new(grid.Layout.Count);
        grid.Layout.Shed(oneMwOfLoad).Set(-1, grid.Layout.LoadShares);
        LoadFlows = factors.FlowsOf(oneMwOfLoad);
    }

    public Grid Grid { get; }

    public FlowFactors Factors { get; }

    /// <summary>For each supply bus, the share of its firm capacity to draw on.</summary>
    public Lanes Shares { get; }

    /// <summary>Whether the intact network is one island whose flows are in proportion to its injections.</summary>
    public bool IsSimple => Factors.IsSound && !Factors.HasLoopFlows && Factors.Islands.Count == 1;

    /// <summary>The output of all firm units at their shares.</summary>
    public double SupplyMw { get; }

    /// <summary>The flows of that output.</summary>
    public Lanes SupplyFlowsMw { get; }

    /// <summary>The flows for each MW of total load, if the grid has one load shape.</summary>
    public Lanes LoadFlows { get; }

    /// <summary>The share of a unit's capacity to draw on, which is 0 unless it is firm.</summary>
    public double ShareOf(Unit unit) => unit.IsFirm ? Shares[Grid.Layout.SupplyOfBus[unit.Bus]] : 0;
}
