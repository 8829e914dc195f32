using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Proves a range of hours served in the intact network, from the <see cref="PlannedBlock"/>s. Their highest flows must
/// leave room for the most that the outages of units can add. One thread's workspace.
/// </summary>
internal sealed class BlockProof(HourPlanner planner, SystemState state, WorkMeter meter)
{
    private readonly TrialPlan plan = planner.Plans.Trial;
    private readonly Lanes addedFlowsMw = planner.Plans.Trial.Factors.NewFlows();

    /// <param name="supplyMw">The output of the firm units in service, at their shares.</param>
    /// <param name="supplyFlowsMw">The flows of that output.</param>
    /// <param name="firstHour">The first hour of the range.</param>
    /// <param name="lastHour">Its last.</param>
    public bool Serves(double supplyMw, Lanes supplyFlowsMw, int firstHour, int lastHour)
    {
        double loadFactor = state.YearKind.LoadFactor;
        double netMw = 0;
        for (int hour = firstHour; hour <= lastHour; hour++)
            netMw = double.MaxNative(netMw, loadFactor * BlockOf(hour).NetLoadsMw[hour % PlannedBlock.Hours]);
        if (!(netMw < supplyMw))
            return false;

        // The most that the outages of firm units can add to each flow, and then those of each site.
        addedFlowsMw.Clear();
        addedFlowsMw.AddSize(netMw / supplyMw, supplyFlowsMw, -netMw / plan.SupplyMw, plan.SupplyFlowsMw);
        foreach (int site in state.ImpairedSites)
        {
            double lostMw = MostLostMw(site, firstHour, lastHour);
            Lanes column = plan.Factors.Column(state.LostAtSite(site, firstHour).Bus);
            addedFlowsMw.AddSize(lostMw / supplyMw, supplyFlowsMw, -lostMw, column);
            netMw += lostMw;
        }

        meter.Add(DispatchCost.OfPlannedRange(state.ImpairedSites.Length, plan.Factors.LinePassWork));
        return netMw < supplyMw && LeaveRoom(firstHour / PlannedBlock.Hours, lastHour / PlannedBlock.Hours);
    }

    private PlannedBlock BlockOf(int hour) => planner.Block(hour / PlannedBlock.Hours);

    /// <summary>The most of its planned output that a site lacks in any hour of a range.</summary>
    private double MostLostMw(int site, int firstHour, int lastHour)
    {
        double lostMw = 0;
        for (int hour = firstHour; hour <= lastHour; hour++)
        {
            double usedShare = state.YearKind.LoadFactor * BlockOf(hour).UsedShares[hour % PlannedBlock.Hours];
            lostMw = double.MaxNative(lostMw, usedShare * state.LostAtSite(site, hour).Mw);
        }

        return lostMw;
    }

    private bool LeaveRoom(int firstBlock, int lastBlock)
    {
        Lanes limitsMw = plan.Factors.LimitsMw;
        for (int block = firstBlock; block <= lastBlock; block++)
        {
            if (!limitsMw.Bound(1, addedFlowsMw, state.YearKind.LoadFactor, planner.Block(block).PeakFlowsMw))
                return false;
        }

        return true;
    }
}
