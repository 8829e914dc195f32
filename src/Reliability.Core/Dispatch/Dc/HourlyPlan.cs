using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// For a weather year whose hours differ in more than total load: how much of each hour's variable supply a
/// <see cref="TrialDispatch"/> uses, and the flows of that supply and of the loads together.
/// </summary>
/// <remarks>
/// The variable supply is the wind, the sun and any negative demand. Every figure is for a load factor of 1.
/// </remarks>
internal sealed class HourlyPlan
{
    public const int BlockHours = 8;

    // The flows of all the hours lie end to end, as do the peaks of all the blocks.
    private readonly int flowsLength;
    private readonly Lanes flowsMw;
    private readonly Lanes peakFlowsMw;

    public HourlyPlan(TrialPlan plan, WeatherSeries weather)
    {
        flowsLength = plan.LoadFlows.Length;
        flowsMw = new(flowsLength * weather.Hours);
        peakFlowsMw = new(flowsLength * (weather.Hours / BlockHours + 1));
        UsedShare = new double[weather.Hours];
        NetLoadMw = new double[weather.Hours];
        HighestLoadFactor = Math.Max(1, plan.Grid.YearKinds.Max(yearKind => yearKind.LoadFactor));

        HourPlanner planner = new(plan, weather, HighestLoadFactor);
        Lanes totalFlowsMw = new(flowsLength);
        for (int hour = 0; hour < weather.Hours; hour++)
        {
            (UsedShare[hour], NetLoadMw[hour]) = planner.Plan(hour, FlowsMw(hour));

            double firmLoading = plan.SupplyMw > 0 ? NetLoadMw[hour] / plan.SupplyMw : 0;
            totalFlowsMw.Set(1, FlowsMw(hour), firmLoading, plan.SupplyFlowsMw);
            PeakFlowsMw(hour / BlockHours).RaiseToSizeOf(totalFlowsMw);
        }
    }

    /// <summary>The plan holds, scaled, for any load factor up to this.</summary>
    public double HighestLoadFactor { get; }

    /// <summary>The share of each hour's variable supply that is used.</summary>
    public double[] UsedShare { get; }

    /// <summary>What is left for the firm units in each hour.</summary>
    public double[] NetLoadMw { get; }

    /// <summary>An hour has its used share, its net load, its flows and its part of a block's peaks.</summary>
    public static double BytesPerHour(TrialPlan plan) =>
        sizeof(double) * (2 + plan.LoadFlows.Length * (1 + 1.0 / BlockHours));

    /// <summary>The flows of an hour's loads and of the variable supply that is used.</summary>
    public Lanes FlowsMw(int hour) => flowsMw.Slice(hour * flowsLength, flowsLength);

    /// <summary>The most that each line carries, either way, in a block of hours with every unit in service.</summary>
    public Lanes PeakFlowsMw(int block) => peakFlowsMw.Slice(block * flowsLength, flowsLength);
}
