using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Sensitivities;

/// <summary>Sums what the sensitivities need: the loss while each component is down, and the time-weighted duals.</summary>
internal sealed class Derivatives(StateEvaluator evaluator, List<int> down, YearParts parts) : ILossObserver
{
    private readonly SystemState state = evaluator.State;
    private readonly Grid grid = evaluator.State.Grid;
    private readonly Prices prices = evaluator.KeepPrices();

    public void Observe(in LossSlice slice)
    {
        // An event that a switch begins belongs to the side on which that component is down, even if the switch is its repair.
        foreach (int component in down)
        {
            parts.Add(PartKind.Down, component, slice.Loss);
            parts.Add(
                PartKind.DownAndSteady,
                component,
                component == slice.Trigger ? slice.Loss with { Events = 0 } : slice.Loss
            );
        }
        if (slice is { Trigger: >= 0, Loss.Events: > 0 } && !down.Contains(slice.Trigger))
            parts.Add(PartKind.Down, slice.Trigger, new(0, 0, slice.Loss.Events));

        (int hour, double hours) = (slice.Hour, slice.Loss.Hours);
        foreach ((int line, double price) in prices.Lines)
            Add(PartKind.Rating, line, price);
        foreach ((int index, Unit unit) in grid.Units.Index())
        {
            if (state.LostMw[index] < unit.CapacityMw || !down.Contains(index) && unit.CapacityMw == 0)
                Add(
                    PartKind.Capacity,
                    index,
                    Math.Max(0, prices.AtBus[unit.Bus])
                        * (unit.IsFirm ? 1 : state.YearKind.Weather.Series[unit.Series][hour])
                );
        }

        for (int plant = 0, cap = 0; plant < grid.CappedPlants.Length; plant++)
        {
            foreach (double mwPerCap in state.PlantOutputs[plant].MwPerCap)
                parts.Add(
                    PartKind.EmissionCap,
                    cap++,
                    new Loss(
                        0,
                        hours * mwPerCap * Math.Max(0, prices.AtBus[grid.Units[grid.CappedPlants[plant].Units[0]].Bus]),
                        0
                    )
                );
        }

        // More load can always be shed itself.
        foreach (int bus in grid.LoadBuses)
        {
            if (state.DemandMw(bus, hour) > 0)
                Add(
                    PartKind.Load,
                    grid.WholeOfBus[bus],
                    Math.Min(1, (prices.OfLoad ?? prices.AtBus)[bus])
                        * state.DemandMw(bus, hour)
                        / grid.WholePeakMw[bus]
                );
        }

        void Add(PartKind kind, int index, double price)
        {
            if (Math.Abs(price) > 1e-9)
                parts.Add(kind, index, new Loss(0, hours * price, 0));
        }
    }
}
