using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>
/// The exact loss of each bus and area on a copper plate, in one kind of year. Buses of the same priority shed the same
/// share of their load.
/// </summary>
internal sealed class PlaceRisk
{
    private readonly Grid grid;
    private readonly YearKind yearKind;
    private readonly HourlyRisk risk;

    // From the lowest priority up.
    private readonly List<PriorityLevel> levels = [];
    private readonly Dictionary<int, int> levelOfBus = [];

    // Many places start to shed at the same net loads, and so share their hours and events.
    private readonly Dictionary<double[], Loss> lossByNetLoad = new(ArrayComparer<double>.Instance);
    private readonly Dictionary<Shape, ShapeRisk> riskByShape = [];

    public PlaceRisk(Grid grid, YearKind yearKind, HourlyRisk risk)
    {
        this.grid = grid;
        this.yearKind = yearKind;
        this.risk = risk;

        double[] netLoadMw = ByHour(yearKind.NetLoadMw);
        (OfSystem, OfHours) = risk.OfYear(yearKind, netLoadMw);
        lossByNetLoad[netLoadMw] = OfSystem;
        AddLevels(netLoadMw, OfHours);
    }

    /// <summary>The buses of one priority, hour by hour.</summary>
    /// <param name="NetLoadMw">
    /// The net load without the loads of lower priority. These buses shed whenever it cannot be served.
    /// </param>
    /// <param name="ShedShare">The expected share of their load that they shed.</param>
    private sealed record PriorityLevel(double[] NetLoadMw, double[] ShedShare);

    /// <summary>Buses of one shape differ only by a factor.</summary>
    private readonly record struct Shape(int Level, int Series, int Sign);

    /// <summary>The risk of a bus of some shape with a peak of 1 MW.</summary>
    /// <param name="Loss">Its loss in the year.</param>
    /// <param name="NetLoadMw">In each hour, it sheds whenever this net load cannot be served.</param>
    private sealed record ShapeRisk(Loss Loss, double[] NetLoadMw);

    public Loss OfSystem { get; }

    /// <summary>The system's chance and energy of loss in each hour.</summary>
    public Loss[] OfHours { get; }

    /// <summary>The loss of some buses together. They lose load whenever any of them does.</summary>
    public Loss Of(int[] buses)
    {
        Interruption.ThrowIfRequested();
        (Shape Shape, double PeakMw)[] parts = PeaksByShape(buses.Where(levelOfBus.ContainsKey));
        ShapeRisk[] risks = [.. parts.Select(part => RiskOf(part.Shape))];
        Loss hoursAndEvents = risks.Length switch
        {
            0 => default,
            1 => risks[0].Loss,
            _ => LossAt(ByHour(hour => risks.Max(shape => shape.NetLoadMw[hour]))),
        };
        double energyMwh = parts.Sum(part => part.PeakMw * RiskOf(part.Shape).Loss.EnergyMwh);
        return hoursAndEvents with { EnergyMwh = energyMwh };
    }

    /// <summary>
    /// Takes each priority's load off the system in turn, from the lowest up. It sheds as much as the loss falls by.
    /// </summary>
    private void AddLevels(double[] netLoadMw, Loss[] losses)
    {
        int[][] busesOfLevel = PriorityLevels.LowestFirst(grid);
        foreach ((int level, int[] buses) in busesOfLevel.Index())
        {
            foreach (int bus in buses)
                levelOfBus[bus] = level;

            double[] ownMw = LoadMwOf(buses);
            double[] restMw = ByHour(hour => netLoadMw[hour] - ownMw[hour]);
            bool isHighest = level == busesOfLevel.Length - 1;
            Loss[] restLosses = isHighest ? new Loss[yearKind.Hours] : risk.OfYear(yearKind, restMw).ByHour;

            double[] shedMw = ByHour(hour => losses[hour].EnergyMwh - restLosses[hour].EnergyMwh);
            double[] shedShare = ByHour(hour => ownMw[hour] > 0 ? shedMw[hour] / ownMw[hour] : 0);
            levels.Add(new PriorityLevel(netLoadMw, shedShare));

            netLoadMw = restMw;
            losses = restLosses;
        }
    }

    private ShapeRisk RiskOf(Shape shape)
    {
        if (riskByShape.TryGetValue(shape, out ShapeRisk? known))
            return known;

        // A bus loses nothing while it has no load.
        PriorityLevel level = levels[shape.Level];
        bool alwaysHasLoad = Enumerable.Range(0, yearKind.Hours).All(HasLoad);
        double[] netLoadMw = alwaysHasLoad ? level.NetLoadMw : ByHour(NetLoadWhileLoadedMw);
        double energyMwh = level.ShedShare.Select((share, hour) => share * LoadPerMw(shape, hour)).Sum();
        ShapeRisk found = new(LossAt(netLoadMw) with { EnergyMwh = energyMwh }, netLoadMw);
        riskByShape[shape] = found;
        return found;

        bool HasLoad(int hour) => LoadPerMw(shape, hour) > 0;

        double NetLoadWhileLoadedMw(int hour) => HasLoad(hour) ? level.NetLoadMw[hour] : HourlyRisk.NoLoad;
    }

    private Loss LossAt(double[] netLoadMw)
    {
        if (!lossByNetLoad.TryGetValue(netLoadMw, out Loss loss))
        {
            loss = risk.OfYear(yearKind, netLoadMw).Loss;
            lossByNetLoad[netLoadMw] = loss;
        }
        return loss;
    }

    private double[] LoadMwOf(int[] buses)
    {
        (Shape Shape, double PeakMw)[] parts = PeaksByShape(buses);
        return ByHour(hour => parts.Sum(part => part.PeakMw * LoadPerMw(part.Shape, hour)));
    }

    private (Shape Shape, double PeakMw)[] PeaksByShape(IEnumerable<int> buses) =>
        [.. buses.GroupBy(ShapeOf).Select(alike => (alike.Key, alike.Sum(bus => Math.Abs(grid.PeakLoadMw[bus]))))];

    private Shape ShapeOf(int bus) => new(levelOfBus[bus], grid.LoadSeries[bus], Math.Sign(grid.PeakLoadMw[bus]));

    private double LoadPerMw(Shape shape, int hour) =>
        Math.Max(0, yearKind.LoadFactor * shape.Sign * yearKind.Weather.Series[shape.Series][hour]);

    private double[] ByHour(Func<int, double> value) => [.. Enumerable.Range(0, yearKind.Hours).Select(value)];
}
