using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Gives one evaluator the <see cref="HourlyPlans"/> of its weather year, and makes those that are missing. Each hour
/// uses the amount of variable supply that leaves most room, both in the lines and in the firm units.
/// </summary>
internal sealed class HourPlanner(HourlyPlans plans, WorkMeter meter)
{
    // The amounts to try, as parts of the most that can be used.
    private static readonly double[] PartsToTry = [1, 0.85, 0.7, 0.5, 0.25, 0];

    // An amount that loads nothing more than this is good enough.
    private const double LightLoading = 0.6;
    private const int NoHour = -1;

    private readonly TrialPlan trial = plans.Trial;
    private readonly Grid grid = plans.Trial.Grid;
    private readonly SystemState intact = new(plans.Trial.Grid);
    private readonly Lanes boundsMw = new(plans.Trial.Grid.Layout.Count);
    private readonly double[] injectionsMw = new double[plans.Trial.Grid.Buses.Length];

    // The flows if all of the hour's variable supply, or all of its load, were injected.
    private readonly Lanes variableFlowsMw = plans.Trial.Factors.NewFlows();
    private readonly Lanes loadFlowsMw = plans.Trial.Factors.NewFlows();
    private readonly Lanes trialFlowsMw = plans.Trial.Factors.NewFlows();

    // The flows of an hour for which the shared plans have no room.
    private readonly Lanes spareFlowsMw = plans.Trial.Factors.NewFlows();

    private HourlyPlans.OfYear year = plans.Of(plans.Trial.Grid.Weather[0]);
    private PlannedHour last = new() { Hour = NoHour };

    public HourlyPlans Plans => plans;

    private WeatherSeries Weather => year.Weather;

    public void Start(WeatherSeries weather)
    {
        year = plans.Of(weather);
        last = new() { Hour = NoHour };
    }

    /// <summary>It is valid until the next call.</summary>
    public PlannedHour Hour(int hour)
    {
        if (last.Hour == hour)
            return last;

        // The count must not depend on what other threads have kept.
        meter.Add(plans.HasBlocks ? trial.Factors.LinePassWork : 2 * trial.Factors.SolveWork);
        if (Volatile.Read(ref year.Hours[hour]) is { } kept)
        {
            last = kept.Value;
            return last;
        }

        bool hasRoom = plans.TryReserveHour();
        last = Plan(hour, hasRoom ? trial.Factors.NewFlows() : spareFlowsMw);
        if (hasRoom)
            Volatile.Write(ref year.Hours[hour], new(last));
        return last;
    }

    /// <summary>Only if the plans <see cref="HourlyPlans.HasBlocks"/>.</summary>
    public PlannedBlock Block(int block)
    {
        if (Volatile.Read(ref year.Blocks[block]) is PlannedBlock kept)
            return kept;

        PlannedBlock planned = PlanBlock(block);
        Volatile.Write(ref year.Blocks[block], planned);
        return planned;
    }

    private PlannedBlock PlanBlock(int block)
    {
        int firstHour = block * PlannedBlock.Hours;
        int hours = Math.Min(PlannedBlock.Hours, Weather.Hours - firstHour);
        PlannedBlock planned = new(new double[hours], new double[hours], trial.Factors.NewFlows());
        for (int i = 0; i < hours; i++)
        {
            PlannedHour hour = Plan(firstHour + i, trialFlowsMw);
            planned.UsedShares[i] = hour.UsedShare;
            planned.NetLoadsMw[i] = hour.NetLoadMw;
            trialFlowsMw.Add(trial.SupplyMw > 0 ? hour.NetLoadMw / trial.SupplyMw : 0, trial.SupplyFlowsMw);
            planned.PeakFlowsMw.RaiseToSizeOf(trialFlowsMw);
        }

        return planned;
    }

    private PlannedHour Plan(int hour, Lanes flowsMw)
    {
        if (plans.Series is SeriesFlows series)
            series.Write(Weather, hour, variableFlowsMw, loadFlowsMw);
        else
            SolveFlows(hour);

        ref double usedShare = ref year.UsedShares[hour];
        if (double.IsNaN(usedShare))
            usedShare = ChooseUsedShare(hour);
        flowsMw.Set(usedShare, variableFlowsMw, -1, loadFlowsMw);
        return new(hour, usedShare, NetLoadMw(hour, usedShare), flowsMw);
    }

    private void SolveFlows(int hour)
    {
        DispatchLayout layout = grid.Layout;
        intact.YearKind = new(Weather, LoadFactor: 1, Probability: 1);
        intact.WriteUpperBounds(hour, boundsMw);
        Lanes variableMw = layout.Supply(boundsMw);
        variableMw.Add(-1, intact.FirmMwAtSupply);
        WriteFlows(variableMw, grid.SupplyBuses, variableFlowsMw);
        WriteFlows(layout.Shed(boundsMw), grid.LoadBuses, loadFlowsMw);
    }

    private void WriteFlows(Lanes mw, int[] buses, Lanes flowsMw)
    {
        Array.Clear(injectionsMw);
        for (int i = 0; i < buses.Length; i++)
            injectionsMw[buses[i]] = mw[i];
        flowsMw.Clear();
        trial.Factors.Solve(injectionsMw, flowsMw);
    }

    private double ChooseUsedShare(int hour)
    {
        // What is used grows with the load factor, and all of it must still be there at the highest.
        double variableMw = VariableMw(hour);
        double mostShare =
            variableMw > 0 ? Math.Min(1 / plans.HighestLoadFactor, Weather.LoadMw[hour] / variableMw) : 0;
        if (!(mostShare > 0))
            return mostShare;

        // The highest loading is convex in the amount, so the search ends once it no longer falls.
        double bestShare = mostShare;
        double leastLoading = double.PositiveInfinity;
        for (int part = 0; part < PartsToTry.Length && leastLoading > LightLoading; part++)
        {
            double share = PartsToTry[part] * mostShare;
            double loading = HighestLoading(hour, share);
            if (loading >= leastLoading)
                break;
            bestShare = share;
            leastLoading = loading;
        }

        return bestShare;
    }

    /// <summary>The loading of the firm units or of the fullest line, whichever is higher.</summary>
    private double HighestLoading(int hour, double usedShare)
    {
        double netLoadMw = NetLoadMw(hour, usedShare);
        double firmLoading = netLoadMw > 0 ? netLoadMw / trial.SupplyMw : 0;
        trialFlowsMw.Set(usedShare, variableFlowsMw, -1, loadFlowsMw);
        trialFlowsMw.Add(Math.Min(1, firmLoading), trial.SupplyFlowsMw);
        return Math.Max(firmLoading, trialFlowsMw.LargestShareOf(trial.Factors.LimitsMw));
    }

    private double VariableMw(int hour) => Weather.VariableMw[hour] + Weather.InjectionMw[hour];

    private double NetLoadMw(int hour, double usedShare) =>
        Math.Max(0, Weather.LoadMw[hour] - usedShare * VariableMw(hour));
}
