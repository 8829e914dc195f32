using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Proves that some stores can all charge in full, with no linear program: the units of a <see cref="TrialDispatch"/>
/// rise together to meet them. One thread's workspace.
/// </summary>
/// <remarks>
/// It holds for any of those stores without the others too. That needs saying, since one store's draw can relieve a
/// line that another's loads.
/// </remarks>
internal sealed class ChargingProof(DcNetwork network, TrialDispatch trial, Topology topology, WorkMeter meter)
{
    private readonly TrialPlan plan = network.TrialPlan;
    private readonly ChargingFlows ofSomeStores = new(network.TrialPlan);
    private readonly Lanes centreMw = network.Factors.NewFlows();
    private readonly Lanes radiusMw = network.Factors.NewFlows();

    // The flows that were last tried. Those of more stores than are drawing often do, and cost nothing new.
    private ChargingFlows? flows;

    public void Reset() => flows = null;

    /// <summary>Call it once <see cref="TrialDispatch.TryDispatch"/> has succeeded.</summary>
    public bool Holds(ReadOnlySpan<Offer> draws)
    {
        if (!AreFedByMainIsland(draws))
            return false;
        if (flows?.Covers(draws) != true)
            flows = network.ChargingOfAllStores;
        if (HasRoomFor(flows))
            return true;
        if (flows.Count == draws.Length)
            return false;

        ofSomeStores.Set(draws);
        meter.Add(DispatchCost.OfColumns(3 * draws.Length, plan.Factors.LinePassWork));
        flows = ofSomeStores;
        return HasRoomFor(flows);
    }

    private bool AreFedByMainIsland(ReadOnlySpan<Offer> draws)
    {
        foreach (Offer draw in draws)
        {
            if (topology.Islands.Of[plan.Grid.ResourceBuses[draw.Resource]] != Islands.Main)
                return false;
        }

        return !trial.HasSupplyOutside();
    }

    private bool HasRoomFor(ChargingFlows charging)
    {
        if (charging.DrawnMw >= trial.SpareMw)
            return false;

        // The units in service feed the draws, and not all those of the plan.
        double ofPresent = charging.DrawnMw / 2 / trial.SupplyMw;
        double ofPlan = charging.DrawnMw / 2 / plan.SupplyMw;
        centreMw.Set(ofPresent, trial.SupplyFlowsMw, -ofPlan, plan.SupplyFlowsMw);
        radiusMw.Set(charging.RadiusMw);
        radiusMw.AddSize(1, centreMw);
        centreMw.Add(1, charging.CentreMw);
        centreMw.Add(1, trial.FlowsMw);

        topology.Redistribute(centreMw);
        topology.Widen(radiusMw);
        radiusMw.AddSize(1, centreMw);
        meter.Add(DispatchCost.OfChargingProof(plan.Factors.LinePassWork));
        return plan.Factors.KeepsRatings(radiusMw);
    }
}
