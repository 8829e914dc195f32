using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The exact loss of each bus and area on a copper plate in one kind of year, with shed shared evenly within a priority.</summary>
internal sealed class PlaceRisk
{
    private readonly Grid grid;
    private readonly YearKind yearKind;
    private readonly HourlyRisk risk;
    private readonly Dictionary<int, int> tierOfBus = [];

    // For each priority from the lowest up: the net load without those below it, which is where it starts to shed; and the share of its load that it sheds.
    private readonly List<(double[] NetLoadMw, double[] ShedShare)> tiers = [];

    // Many places start to shed at the same loads, and so share their hours and events.
    private readonly Dictionary<double[], Loss> byLoads = new(
        EqualityComparer<double[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), loads => loads.Sum().GetHashCode())
    );
    private readonly Dictionary<Shape, (Loss Loss, double[] NetLoadMw)> byShape = [];

    public PlaceRisk(Grid grid, YearKind yearKind, HourlyRisk risk)
    {
        (this.grid, this.yearKind, this.risk) = (grid, yearKind, risk);
        double[] loadMw = ByHour(yearKind.NetLoadMw);
        (OfSystem, OfHours) = risk.OfYear(yearKind, loadMw);
        Loss[] shed = OfHours;
        byLoads[loadMw] = OfSystem;

        int[][] buses = PriorityTiers.LowestFirst(grid);
        foreach ((int tier, int[] members) in buses.Index())
        {
            Array.ForEach(members, bus => tierOfBus[bus] = tier);
            (Shape Shape, double PeakMw)[] groups =
            [
                .. members
                    .GroupBy(ShapeOf)
                    .Select(group => (group.Key, group.Sum(bus => Math.Abs(grid.PeakLoadMw[bus])))),
            ];
            double[] tierMw = ByHour(hour => groups.Sum(group => group.PeakMw * LoadPerMw(group.Shape, hour)));
            double[] restMw = ByHour(hour => loadMw[hour] - tierMw[hour]);
            Loss[] restShed =
                tier == buses.Length - 1 ? new Loss[yearKind.Hours] : risk.OfYear(yearKind, restMw).ByHour;
            tiers.Add(
                (loadMw, ByHour(hour => tierMw[hour] > 0 ? (shed[hour] - restShed[hour]).EnergyMwh / tierMw[hour] : 0))
            );
            (loadMw, shed) = (restMw, restShed);
        }
    }

    /// <summary>Buses of one shape differ only by a factor.</summary>
    private readonly record struct Shape(int Tier, int Series, int Sign);

    public Loss OfSystem { get; }

    public Loss[] OfHours { get; }

    /// <summary>Some buses lose load whenever any of them does.</summary>
    public Loss Of(int[] buses)
    {
        var parts = buses
            .Where(tierOfBus.ContainsKey)
            .GroupBy(ShapeOf)
            .Select(group => (Unit: OfShape(group.Key), PeakMw: group.Sum(bus => Math.Abs(grid.PeakLoadMw[bus]))))
            .ToArray();
        Loss times =
            parts.Length == 0 ? default
            : parts.Length == 1 ? parts[0].Unit.Loss
            : At(ByHour(hour => parts.Max(part => part.Unit.NetLoadMw[hour])));
        return times with { EnergyMwh = parts.Sum(part => part.PeakMw * part.Unit.Loss.EnergyMwh) };
    }

    /// <summary>The loss of a bus with a peak of 1 MW, and the net loads at which it starts. It loses nothing while it has no load.</summary>
    private (Loss Loss, double[] NetLoadMw) OfShape(Shape shape)
    {
        if (byShape.TryGetValue(shape, out var known))
            return known;
        (double[] tierLoadMw, double[] shedShare) = tiers[shape.Tier];
        double[] loadMw = Enumerable.Range(0, yearKind.Hours).All(hour => LoadPerMw(shape, hour) > 0)
            ? tierLoadMw
            : ByHour(hour => LoadPerMw(shape, hour) > 0 ? tierLoadMw[hour] : HourlyRisk.NoLoad);
        return byShape[shape] = (
            At(loadMw) with
            {
                EnergyMwh = shedShare.Select((share, hour) => share * LoadPerMw(shape, hour)).Sum(),
            },
            loadMw
        );
    }

    private Loss At(double[] netLoadMw) =>
        byLoads.TryGetValue(netLoadMw, out Loss known)
            ? known
            : byLoads[netLoadMw] = risk.OfYear(yearKind, netLoadMw).Loss;

    private Shape ShapeOf(int bus) => new(tierOfBus[bus], grid.LoadSeries[bus], Math.Sign(grid.PeakLoadMw[bus]));

    private double LoadPerMw(Shape shape, int hour) =>
        Math.Max(0, yearKind.LoadFactor * shape.Sign * yearKind.Weather.Series[shape.Series][hour]);

    private double[] ByHour(Func<int, double> value) => [.. Enumerable.Range(0, yearKind.Hours).Select(value)];
}
