using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Chooses how much variable supply an <see cref="HourlyPlan"/> uses in each hour: the amount that leaves most room,
/// both in the lines and in the firm units.
/// </summary>
internal sealed class HourPlanner(TrialPlan plan, WeatherSeries weather, double highestLoadFactor)
{
    // The amounts to try, as parts of the most that can be used.
    private static readonly double[] PartsToTry = [1, 0.85, 0.7, 0.5, 0.25, 0];

    private readonly Grid grid = plan.Grid;
    private readonly SystemState intact = new(plan.Grid) { YearKind = new(weather, LoadFactor: 1, Probability: 1) };
    private readonly Lanes boundsMw = new(plan.Grid.Layout.Count);
    private readonly double[] injectionsMw = new double[plan.Grid.Buses.Length];

    // The flows if all of the hour's variable supply, or all of its load, were injected.
    private readonly Lanes variableFlowsMw = plan.Factors.NewFlows();
    private readonly Lanes loadFlowsMw = plan.Factors.NewFlows();
    private readonly Lanes trialFlowsMw = plan.Factors.NewFlows();

    /// <summary>Plans an hour, and writes the flows of its loads and of the variable supply that it uses.</summary>
    public (double UsedShare, double NetLoadMw) Plan(int hour, Lanes flowsMw)
    {
        DispatchLayout layout = grid.Layout;
        intact.WriteUpperBounds(hour, boundsMw);
        Lanes variableMw = layout.Supply(boundsMw);
        variableMw.Add(-1, intact.FirmMwAtSupply);
        WriteFlows(variableMw, grid.SupplyBuses, variableFlowsMw);
        WriteFlows(layout.Shed(boundsMw), grid.LoadBuses, loadFlowsMw);

        double usedShare = ChooseUsedShare(hour);
        flowsMw.Set(usedShare, variableFlowsMw, -1, loadFlowsMw);
        return (usedShare, NetLoadMw(hour, usedShare));
    }

    private void WriteFlows(Lanes mw, int[] buses, Lanes flowsMw)
    {
        Array.Clear(injectionsMw);
        for (int i = 0; i < buses.Length; i++)
            injectionsMw[buses[i]] = mw[i];
        flowsMw.Clear();
        plan.Factors.Solve(injectionsMw, flowsMw);
    }

    private double ChooseUsedShare(int hour)
    {
        // What is used grows with the load factor, and all of it must still be there at the highest.
        double variableMw = VariableMw(hour);
        double mostShare = variableMw > 0 ? Math.Min(1 / highestLoadFactor, weather.LoadMw[hour] / variableMw) : 0;
        if (!(mostShare > 0))
            return mostShare;

        double bestShare = PartsToTry[0] * mostShare;
        double leastLoading = HighestLoading(hour, bestShare);
        foreach (double part in PartsToTry.AsSpan(1))
        {
            double share = part * mostShare;
            double loading = HighestLoading(hour, share);
            if (loading < leastLoading)
            {
                bestShare = share;
                leastLoading = loading;
            }
        }
        return bestShare;
    }

    /// <summary>The loading of the firm units or of the fullest line, whichever is higher.</summary>
    private double HighestLoading(int hour, double usedShare)
    {
        double netLoadMw = NetLoadMw(hour, usedShare);
        double firmLoading = netLoadMw > 0 ? netLoadMw / plan.SupplyMw : 0;
        trialFlowsMw.Set(usedShare, variableFlowsMw, -1, loadFlowsMw);
        trialFlowsMw.Add(Math.Min(1, firmLoading), plan.SupplyFlowsMw);
        return Math.Max(firmLoading, trialFlowsMw.LargestShareOf(plan.Factors.LimitsMw));
    }

    private double VariableMw(int hour) => weather.VariableMw[hour] + weather.InjectionMw[hour];

    private double NetLoadMw(int hour, double usedShare) =>
        Math.Max(0, weather.LoadMw[hour] - usedShare * VariableMw(hour));
}
