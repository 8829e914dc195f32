using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Sensitivities;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Studies.Analyses.Sensitivities;

/// <summary>Turns what a <see cref="DerivativeObserver"/> has summed into the rows of a result.</summary>
/// <remarks>
/// With X the loss and D its part while a component is down, dX/du = (D - u X) / (u (1 - u)) at a fixed repair rate.
/// That rate also multiplies the events which the component's own switches begin.
/// </remarks>
internal sealed class Derivatives(SampledIndices indices)
{
    // A component that was down in fewer years of loss has an error that allows for one more event.
    private const int FewYears = 10;

    private const int Saves = -1;
    private const int Costs = 1;

    private readonly Grid grid = indices.Job.System.Grid;
    private readonly BreakdownEstimates<DerivativePart> parts = new(indices);

    public Sensitivity[] ByComponents() =>
        [
            .. Enumerable
                .Range(0, grid.Components.Length)
                .Where(IsListed)
                .Select(ByComponent)
                .OrderByDescending(row => ResultParts.Rank(row.EpnsMwPerUnavailability)),
        ];

    public LoadSensitivity[] ByLoads() =>
        [
            .. grid
                .LoadBuses.Select(bus => grid.WholeOfBus[bus])
                .Distinct()
                .Select(bus => new LoadSensitivity(grid.Buses[bus].Id, Dual(DerivativePart.Load, bus, Costs)))
                .OrderByDescending(row => ResultParts.Rank(row.EpnsMwPerLoadMw)),
        ];

    /// <summary>Null if there are no caps.</summary>
    public CapSensitivity[]? ByCaps()
    {
        if (grid.CappedPlants.Length == 0)
            return null;
        IEnumerable<CapSensitivity> rows = grid.CappedPlants.SelectMany(plant => plant.Caps).Select(ByCap);
        return [.. rows.OrderBy(row => ResultParts.Rank(row.EpnsMwPerCap.Times(row.CapPerHour)))];
    }

    private CapSensitivity ByCap(EmissionCap cap, int index) =>
        new(cap.Plant, cap.Pollutant, cap.PerHour, Dual(DerivativePart.EmissionCap, index, Saves));

    private bool IsListed(int index)
    {
        Component component = grid.Components[index];
        bool canMatter = component.IsGeneration || (component.IsTransmission && indices.Job.System.Network.LimitsFlows);
        return canMatter && component.Kind != ComponentKind.Maintenance && !component.IsAdded;
    }

    private Sensitivity ByComponent(int index)
    {
        Component component = grid.Components[index];
        bool isFreeUnit =
            component.Kind == ComponentKind.Unit && !grid.CappedPlants.Any(plant => plant.Units.Contains(index));
        bool isBranch = component.Kind == ComponentKind.Branch;
        Sensitivity row = new()
        {
            Component = component.Label,
            Kind = component.Kind.Word(),
            Unavailability = component.Unavailability,
            EpnsMwPerCapacityMw = isFreeUnit ? Dual(DerivativePart.Capacity, component.Unit, Saves) : null,
            EpnsMwPerRatingMw = isBranch ? Dual(DerivativePart.Rating, component.Lines[0], Saves) : null,
        };
        return component.Outage is null ? row : WithOutageData(row, index, component.Outage);
    }

    private Sensitivity WithOutageData(Sensitivity row, int component, OutageModel outage)
    {
        double u = outage.Unavailability;
        double failureRate = OutageModel.HoursPerRateYear / outage.MttfHours;
        double repairRate = OutageModel.HoursPerRateYear / outage.MttrHours;
        Slopes byUnavailability = Excess(new(DerivativePart.Down, component), u, 1 / (u * (1 - u)));
        Slopes byFailureRate = Excess(new(DerivativePart.Down, component), u, 1 / failureRate);
        Slopes byRepairRate = Excess(new(DerivativePart.DownAndSteady, component), u, -1 / repairRate);
        return row with
        {
            LolpPerUnavailability = byUnavailability.Lolp,
            EpnsMwPerUnavailability = byUnavailability.Epns,
            LolfPerUnavailability = byUnavailability.Lolf,
            LolpPerFailureRate = byFailureRate.Lolp,
            EpnsMwPerFailureRate = byFailureRate.Epns,
            LolfPerFailureRate = byFailureRate.Lolf,
            LolpPerRepairRate = byRepairRate.Lolp,
            EpnsMwPerRepairRate = byRepairRate.Epns,
            LolfPerRepairRate = byRepairRate.Lolf,
        };
    }

    /// <summary>A factor times D - u X.</summary>
    private Slopes Excess(LossPart<DerivativePart> part, double u, double factor)
    {
        LossEstimate excess = parts.Mean(part, lessSystemTimes: new(u, u, u));
        Loss unseen = Unseen(part, u);
        Loss variance = excess.Variance + unseen * unseen;
        return new(
            new Estimate(excess.Mean.Hours, Math.Sqrt(variance.Hours)).Times(factor / grid.HoursPerYear),
            new Estimate(excess.Mean.EnergyMwh, Math.Sqrt(variance.EnergyMwh)).Times(factor / grid.HoursPerYear),
            new Estimate(excess.Mean.Events, Math.Sqrt(variance.Events)).Times(factor)
        );
    }

    /// <summary>What a seldom seen part may lack: one usual event, or as much as falls to it by chance.</summary>
    private Loss Unseen(LossPart<DerivativePart> part, double u)
    {
        if (parts.SumsOf(part).Sum(sums => sums.Years) >= FewYears)
            return default;
        Loss mean = indices.Sampled.Mean;
        double shareOfOneEvent = 1.0 / Math.Max(1, indices.Tally.Counts.Loss.Years) / Math.Max(1, mean.Events);
        return mean * Math.Max(u, shareOfOneEvent);
    }

    private Estimate Dual(DerivativePart kind, int index, int sign)
    {
        LossEstimate found = parts.Mean(new(kind, index));
        Estimate energyMwh = new(found.Mean.EnergyMwh, Math.Sqrt(found.Variance.EnergyMwh));

        // A factor of 0 keeps a negative zero out of the result.
        return energyMwh.Times(energyMwh.Value == 0 ? 0 : sign / grid.HoursPerYear);
    }

    private sealed record Slopes(Estimate Lolp, Estimate Epns, Estimate Lolf);
}
