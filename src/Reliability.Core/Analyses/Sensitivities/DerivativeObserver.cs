using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Sensitivities;

/// <summary>
/// Sums what the sensitivities need: the loss while each component is down, and the time-weighted duals.
/// </summary>
internal sealed class DerivativeObserver(BlockWorkspace block) : BreakdownObserver<DerivativePart>(block)
{
    // A smaller dual is the solver's rounding.
    private const double NoisePrice = 1e-9;

    private readonly SystemState state = block.Evaluator.State;
    private readonly Grid grid = block.Evaluator.State.Grid;
    private readonly Prices prices = block.Evaluator.KeepPrices();
    private readonly List<int> down = block.TraceOutages();

    public static IAnalysis Analysis { get; } =
        new BreakdownAnalysis<DerivativePart>(block => new DerivativeObserver(block));

    public override void Observe(in LossSlice slice)
    {
        AddOutages(slice);
        foreach ((int line, double price) in prices.Lines)
            AddDual(DerivativePart.Rating, line, price, slice);
        AddCapacities(slice);
        AddEmissionCaps(slice);
        AddLoads(slice);
    }

    /// <summary>
    /// An event that a switch begins belongs to the side on which that component is down, even if the switch is its
    /// repair.
    /// </summary>
    private void AddOutages(in LossSlice slice)
    {
        foreach (int component in down)
        {
            Loss steady = component == slice.Trigger ? slice.Loss with { Events = 0 } : slice.Loss;
            Add(DerivativePart.Down, component, slice.Loss);
            Add(DerivativePart.DownAndSteady, component, steady);
        }

        bool beginsWithSwitch = slice.Trigger != LossSlice.NoTrigger && slice.Loss.Events > 0;
        if (beginsWithSwitch && !down.Contains(slice.Trigger))
            Add(DerivativePart.Down, slice.Trigger, new(0, 0, slice.Loss.Events));
    }

    private void AddCapacities(in LossSlice slice)
    {
        foreach ((int index, Unit unit) in grid.Units.Index())
        {
            bool hasCapacityLeft = state.LostMw[index] < unit.CapacityMw;
            bool isInService = hasCapacityLeft || (unit.CapacityMw == 0 && !down.Contains(index));
            if (!isInService)
                continue;
            double availability = unit.IsFirm ? 1 : state.YearKind.Weather.Series[unit.Series][slice.Hour];
            AddDual(DerivativePart.Capacity, index, PriceOfSupply(unit.Bus) * availability, slice);
        }
    }

    private void AddEmissionCaps(in LossSlice slice)
    {
        int cap = 0;
        for (int plant = 0; plant < grid.CappedPlants.Length; plant++)
        {
            int bus = grid.Units[grid.CappedPlants[plant].Units[0]].Bus;
            foreach (double mwPerCap in state.PlantOutputs[plant].MwPerCap)
            {
                Add(DerivativePart.EmissionCap, cap, new(0, slice.Loss.Hours * mwPerCap * PriceOfSupply(bus), 0));
                cap++;
            }
        }
    }

    private void AddLoads(in LossSlice slice)
    {
        double[] loadPrices = prices.OfLoad ?? prices.AtBus;
        foreach (int bus in grid.LoadBuses)
        {
            double demandMw = state.DemandMw(bus, slice.Hour);
            if (demandMw <= 0)
                continue;

            // More load can always be shed itself.
            double price = Math.Min(1, loadPrices[bus]);
            AddDual(DerivativePart.Load, grid.WholeOfBus[bus], price * demandMw / grid.WholePeakMw[bus], slice);
        }
    }

    /// <summary>More supply need not be used, so it never adds to the shed.</summary>
    private double PriceOfSupply(int bus) => Math.Max(0, prices.AtBus[bus]);

    private void AddDual(DerivativePart kind, int index, double price, in LossSlice slice)
    {
        if (Math.Abs(price) > NoisePrice)
            Add(kind, index, new(0, slice.Loss.Hours * price, 0));
    }
}
