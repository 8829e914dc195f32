using Reliability.Core.Analyses;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Analyses.Causes;

namespace Reliability.Studies.Analyses.Sensitivities;

/// <summary>The derivatives of the indices, from the same years as the indices themselves.</summary>
/// <remarks>
/// With X the loss and D its part while a component is down, dX/du = (D - u X) / (u (1 - u)) at a fixed repair rate.
/// That rate also multiplies the events which the component's own switches begin.
/// </remarks>
internal sealed class SensitivityAnalysis(Grid grid, SampledIndices indices, bool hasNetwork)
{
    // A component that was down in fewer years of loss has an error that allows for one more event.
    private const int FewYears = 10;

    private readonly PartEstimates parts = new(indices);

    public Sensitivity[] OfComponents() =>
        [
            .. grid
                .Components.Index()
                .Where(c =>
                    c.Item is { Resource: null, Schedule.IsEmpty: true }
                    && !c.Item.IsAdded
                    && (hasNetwork || c.Item.IsGeneration)
                )
                .Select(c => Of(c.Index, c.Item))
                .OrderByDescending(row => WhenAndWhyParts.Rank(row.EpnsMwPerUnavailability)),
        ];

    public LoadSensitivity[] OfLoads() =>
        [
            .. grid
                .LoadBuses.Select(bus => grid.WholeOfBus[bus])
                .Distinct()
                .Select(bus => new LoadSensitivity(grid.Buses[bus].Id, Dual(PartKind.Load, bus, 1)))
                .OrderByDescending(row => WhenAndWhyParts.Rank(row.EpnsMwPerLoadMw)),
        ];

    /// <summary>Null if there are no caps.</summary>
    public CapSensitivity[]? OfCaps() =>
        grid.CappedPlants.Length == 0
            ? null
            :
            [
                .. grid
                    .CappedPlants.SelectMany(plant => plant.Caps)
                    .Select(
                        (cap, i) =>
                            new CapSensitivity(cap.Plant, cap.Pollutant, cap.PerHour, Dual(PartKind.EmissionCap, i, -1))
                    )
                    .OrderBy(row => (float)(row.EpnsMwPerCap.Value * row.CapPerHour)),
            ];

    private Sensitivity Of(int index, Component component)
    {
        int line = index - grid.Units.Length;
        Sensitivity row = new()
        {
            Component = component.Label,
            Kind = component.Kind.Word(),
            Unavailability = component.Unavailability,
            EpnsMwPerCapacityMw =
                line < 0 && !grid.CappedPlants.Any(plant => plant.Units.Contains(index))
                    ? Dual(PartKind.Capacity, index, -1)
                    : null,
            EpnsMwPerRatingMw = line >= 0 && line < grid.Lines.Length ? Dual(PartKind.Rating, line, -1) : null,
        };
        if (component.Outage is not OutageModel outage)
            return row;

        (double u, double failureRate, double repairRate) = (
            outage.Unavailability,
            OutageModel.HoursPerRateYear / outage.MttfHours,
            OutageModel.HoursPerRateYear / outage.MttrHours
        );
        var byU = Excess(new(PartKind.Down, index), u, 1 / (u * (1 - u)));
        var byFailure = Excess(new(PartKind.Down, index), u, 1 / failureRate);
        var byRepair = Excess(new(PartKind.DownAndSteady, index), u, -1 / repairRate);
        return row with
        {
            LolpPerUnavailability = byU.Lolp,
            EpnsMwPerUnavailability = byU.Epns,
            LolfPerUnavailability = byU.Lolf,
            LolpPerFailureRate = byFailure.Lolp,
            EpnsMwPerFailureRate = byFailure.Epns,
            LolfPerFailureRate = byFailure.Lolf,
            LolpPerRepairRate = byRepair.Lolp,
            EpnsMwPerRepairRate = byRepair.Epns,
            LolfPerRepairRate = byRepair.Lolf,
        };
    }

    /// <summary>factor * (D - u X).</summary>
    private (Estimate Lolp, Estimate Epns, Estimate Lolf) Excess(Part part, double u, double factor)
    {
        LossEstimate excess = parts.Less(part, new(u, u, u));
        Loss unseen =
            parts.YearsWith(part) >= FewYears
                ? default
                : indices.Sampled.Mean
                    * Math.Max(
                        u,
                        1.0 / Math.Max(1, indices.Tally.Counts.Loss.Years) / Math.Max(1, indices.Sampled.Mean.Events)
                    );
        Loss variance = excess.Variance + unseen * unseen;
        return (
            new Estimate(excess.Mean.Hours, Math.Sqrt(variance.Hours)).Times(factor / grid.HoursPerYear),
            new Estimate(excess.Mean.EnergyMwh, Math.Sqrt(variance.EnergyMwh)).Times(factor / grid.HoursPerYear),
            new Estimate(excess.Mean.Events, Math.Sqrt(variance.Events)).Times(factor)
        );
    }

    private Estimate Dual(PartKind kind, int index, int sign)
    {
        LossEstimate found = parts.Less(new(kind, index), default);
        return new Estimate(found.Mean.EnergyMwh, Math.Sqrt(found.Variance.EnergyMwh)).Times(
            found.Mean.EnergyMwh == 0 ? 0 : sign / grid.HoursPerYear
        );
    }
}
