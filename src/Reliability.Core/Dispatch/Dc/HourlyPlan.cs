using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// For a weather year whose hours differ in more than total load: how much of each hour's wind, sun and negative demand
/// a <see cref="TrialDispatch"/> uses, and the flows of that supply and of the loads together.
/// </summary>
internal sealed class HourlyPlan
{
    public const int BlockHours = 8;

    private static readonly double[] Tries = [1, 0.85, 0.7, 0.5, 0.25, 0];

    private readonly Lanes flowsMw,
        peakFlowsMw;
    private readonly int width;

    public HourlyPlan(TrialPlan plan, WeatherSeries weather)
    {
        (Grid grid, DispatchLayout layout) = (plan.Grid, plan.Grid.Layout);
        (width, Use, NetLoadMw) = (plan.LoadFlows.Length, new double[weather.Hours], new double[weather.Hours]);
        (flowsMw, peakFlowsMw) = (new(width * weather.Hours), new(width * (weather.Hours / BlockHours + 1)));
        HighestLoadFactor = Math.Max(1, grid.YearKinds.Max(yearKind => yearKind.LoadFactor));

        SystemState state = new(grid) { YearKind = new(weather, 1, 1) };
        Lanes bounds = new(layout.Count),
            loadFlows = new(width),
            supplyFlows = new(width),
            trial = new(width);
        double[] injections = new double[grid.Buses.Length];
        for (int hour = 0; hour < weather.Hours; hour++)
        {
            state.Fill(hour, bounds);
            layout.Supply(bounds).Add(-1, state.FirmMwAtSupply);
            Solve(layout.Supply(bounds), grid.SupplyBuses, supplyFlows);
            Solve(layout.Shed(bounds), grid.LoadBuses, loadFlows);

            // The use that leaves most room, in the lines and in the firm units. All of it must still be there at the highest load factor.
            (double loadMw, double supplyMw) = (
                weather.LoadMw[hour],
                weather.VariableMw[hour] + weather.InjectionMw[hour]
            );
            double most = supplyMw > 0 ? Math.Min(1 / HighestLoadFactor, loadMw / supplyMw) : 0,
                leastStrain = double.PositiveInfinity;
            foreach (double share in Tries.AsSpan(0, most > 0 ? Tries.Length : 1))
            {
                double use = share * most,
                    netMw = Math.Max(0, loadMw - use * supplyMw),
                    output = netMw > 0 ? netMw / plan.SupplyMw : 0;
                trial.Set(use, supplyFlows, -1, loadFlows);
                trial.Add(Math.Min(1, output), plan.SupplyFlowsMw);
                double strain = Math.Max(output, trial.LargestShareOf(plan.Factors.LimitsMw));
                if (strain < leastStrain || share == 1)
                    (leastStrain, Use[hour], NetLoadMw[hour]) = (strain, use, netMw);
            }
            FlowsMw(hour).Set(Use[hour], supplyFlows, -1, loadFlows);
            trial.Set(1, FlowsMw(hour), plan.SupplyMw > 0 ? NetLoadMw[hour] / plan.SupplyMw : 0, plan.SupplyFlowsMw);
            PeakFlowsMw(hour / BlockHours).RaiseToSizeOf(trial);
        }

        void Solve(Lanes mw, int[] buses, Lanes flows)
        {
            Array.Clear(injections);
            for (int i = 0; i < buses.Length; i++)
                injections[buses[i]] = mw[i];
            flows.Clear();
            plan.Factors.Solve(injections, flows);
        }
    }

    /// <summary>The plan holds, scaled, for any load factor up to this.</summary>
    public double HighestLoadFactor { get; }

    /// <summary>The share of that supply which is used, at a load factor of 1.</summary>
    public double[] Use { get; }

    /// <summary>What is left for the firm units, at a load factor of 1.</summary>
    public double[] NetLoadMw { get; }

    public static double BytesPerHour(TrialPlan plan) =>
        sizeof(double) * (2 + plan.LoadFlows.Length * (1 + 1.0 / BlockHours));

    public Lanes FlowsMw(int hour) => flowsMw.Slice(hour * width, width);

    /// <summary>The most that each line carries, either way, in a block of hours with every unit in service, at a load factor of 1.</summary>
    public Lanes PeakFlowsMw(int block) => peakFlowsMw.Slice(block * width, width);
}
