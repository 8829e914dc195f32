using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// What some stores add to each flow if any of them draw in full, from the firm units of a <see cref="TrialPlan"/>. It
/// lies within a radius of a centre.
/// </summary>
internal sealed class ChargingFlows(TrialPlan plan)
{
    private readonly bool[] hasResource = new bool[plan.Grid.ResourceBuses.Length];

    public Lanes CentreMw { get; } = plan.Factors.NewFlows();

    public Lanes RadiusMw { get; } = plan.Factors.NewFlows();

    public double DrawnMw { get; private set; }

    public int Count { get; private set; }

    public static ChargingFlows OfAllStores(TrialPlan plan)
    {
        Grid grid = plan.Grid;
        ChargingFlows flows = new(plan);
        flows.Set([
            .. grid.Stores.Select((store, i) => new Offer(grid.TimeLimited.Length + i, -store.ChargeMw, MostMw: 0)),
        ]);
        return flows;
    }

    public bool Covers(ReadOnlySpan<Offer> draws)
    {
        foreach (Offer draw in draws)
        {
            if (!hasResource[draw.Resource])
                return false;
        }

        return true;
    }

    /// <param name="draws">Each is of a store's whole charging power.</param>
    public void Set(ReadOnlySpan<Offer> draws)
    {
        Array.Clear(hasResource);
        CentreMw.Clear();
        RadiusMw.Clear();
        DrawnMw = 0;
        Count = draws.Length;
        foreach (Offer draw in draws)
        {
            double halfMw = -draw.LeastMw / 2;
            Lanes column = plan.Factors.Column(plan.Grid.ResourceBuses[draw.Resource]);
            CentreMw.Add(-halfMw, column);
            RadiusMw.AddSize(halfMw / plan.SupplyMw, plan.SupplyFlowsMw, -halfMw, column);
            DrawnMw += 2 * halfMw;
            hasResource[draw.Resource] = true;
        }

        CentreMw.Add(DrawnMw / 2 / plan.SupplyMw, plan.SupplyFlowsMw);
    }
}
