using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The proportions in which a <see cref="TrialDispatch"/> runs the firm units, and its flows with all of them in service.</summary>
/// <remarks>Any shares give the right answers. Good ones, which hold back units behind weak lines, give them sooner.</remarks>
internal sealed class TrialPlan
{
    /// <param name="grid">The grid.</param>
    /// <param name="factors">Its flow factors.</param>
    /// <param name="shares">For each supply bus, the share of its firm capacity to draw on.</param>
    public TrialPlan(Grid grid, FlowFactors factors, Lanes shares)
    {
        (Grid, Factors, Shares) = (grid, factors, shares);
        Lanes dispatch = new(grid.Layout.Count);
        grid.Layout.Supply(dispatch).Add(1, shares, new SystemState(grid).FirmMwAtSupply);
        (SupplyMw, SupplyFlowsMw) = (dispatch.Sum(), factors.FlowsOf(dispatch));

        dispatch.Clear();
        grid.Layout.Shed(dispatch).Set(-1, grid.Layout.LoadShares);
        LoadFlows = factors.FlowsOf(dispatch);
    }

    public Grid Grid { get; }

    public FlowFactors Factors { get; }

    public Lanes Shares { get; }

    /// <summary>Whether the intact network is one island whose flows are in proportion to its injections.</summary>
    public bool IsSimple => Factors is { IsSound: true, LoopFlowsMw.Exists: false, Islands.Count: 1 };

    /// <summary>The output of all firm units at their shares.</summary>
    public double SupplyMw { get; }

    /// <summary>The flows of that output.</summary>
    public Lanes SupplyFlowsMw { get; }

    /// <summary>The flows for each MW of total load, if the grid has one load shape.</summary>
    public Lanes LoadFlows { get; }
}
