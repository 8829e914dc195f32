using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// Solves each of some contingencies in its worst hours, with the units behind it out, and reads the ways to fail from
/// the duals. It finds what no cut shows: a limit that Kirchhoff's law or a voltage sets.
/// </summary>
/// <remarks>
/// A probe starts from more stress than could matter, where one state with each unit derated by its tilted
/// unavailability stands for all. It then lowers the load to where that proof gives no shed, which uncovers the next.
/// </remarks>
/// <param name="Known">What the earlier jobs found.</param>
/// <param name="System">The system under the network model to probe.</param>
/// <param name="Stresses">The directions.</param>
/// <param name="Contingencies">The items.</param>
/// <param name="NegligibleChance">States that are less likely than this need not be reached.</param>
internal sealed record ProbeJob(
    KnownWays Known,
    SimulatedSystem System,
    Stresses Stresses,
    IReadOnlyList<Contingency> Contingencies,
    double NegligibleChance
) : WayJob(Known)
{
    private const int MostStepsDown = 4;
    private const double LeastLoadFactor = 0.05;
    private const int MostLinesToFollow = 3;

    // A larger system is not stressed as a whole, since taking a share of each of its units costs too much.
    private const int MostUnitsOfWholeStress = 200;

    // A unit that is down this often under a tilt is taken out altogether.
    private const double AsGoodAsDown = 0.7;

    /// <summary>With losses no way is exact, so one that comes near must do.</summary>
    private double ShareThatExplains => System.Network.HasLosses ? 0.8 : 0.98;

    /// <summary>False to try each contingency with every unit in service, and no more.</summary>
    public bool TakesUnitsOut { get; init; } = true;

    protected override void Search(int item, WayCollector collector) =>
        System.WithEvaluator(evaluator => Search(item, collector, new(Known, evaluator, collector.Meter)));

    private void Search(int item, WayCollector collector, Probe probe)
    {
        Contingency contingency = Contingencies[item];
        int[] planned = [.. contingency.Outages.Where(outage => Known.Grid.Components[outage].Outage is null)];
        double divergence = Math.Log(contingency.Chance / NegligibleChance);
        HashSet<(int Kind, int Hour)> hours = [];
        if (contingency.Watched is null)
            hours.UnionWith(Stresses.OfSystem.WorstHours(planned));

        foreach (Stress stress in StressesOf(contingency))
        {
            foreach ((int kind, int hour) in stress.WorstHours(planned))
            {
                bool shedsUnderEveryTilt = stress.Aims(divergence).All(aim => Sheds(kind, hour, stress.Units, aim));
                if (shedsUnderEveryTilt)
                    hours.Add((kind, hour));
            }
        }

        foreach ((int kind, int hour) in hours)
            Sheds(kind, hour, units: [], aim: default);

        bool Sheds(int kind, int hour, Exposure[] units, Aim aim)
        {
            probe.Start(Known.Grid.YearKinds[kind], hour);
            probe.Switch(contingency.Outages, isDown: true);
            TakeUnitsOut(probe, units, aim);
            return StepDown(probe, new(probe, collector), contingency.Outages);
        }
    }

    /// <summary>Returns whether the probe's state sheds load.</summary>
    private bool StepDown(Probe probe, DualReader reader, int[] outages)
    {
        for (int step = 0; step < MostStepsDown; step++)
        {
            double shedMw = probe.ShedMw();
            if (shedMw <= DualReader.LeastShedMw)
                return step > 0;

            double mwPerLoadFactor = probe.ShedMwPerLoadFactor();

            // A loss that needs only some of the outages belongs to a smaller contingency.
            if (!probe.IsExplained(shedMw, ShareThatExplains) && outages.All(probe.MustForce))
                reader.Learn(System.Network.HasLosses ? [.. outages.Union(probe.UnitsToForce())] : outages);

            double loadFactor = probe.YearKind.LoadFactor - shedMw / mwPerLoadFactor;
            if (mwPerLoadFactor <= 0 || loadFactor < LeastLoadFactor)
                break;

            probe.YearKind = probe.YearKind with { LoadFactor = loadFactor };
        }

        return true;
    }

    private IEnumerable<Stress> StressesOf(Contingency contingency)
    {
        if (!TakesUnitsOut)
            return [];

        if (contingency.Watched is int watched)
            return Stresses.Of(watched);

        IEnumerable<int> circuits = contingency.Outages.SelectMany(outage => Known.Grid.Components[outage].Lines);
        IEnumerable<Stress> ofLines = circuits
            .DistinctBy(circuit => Known.Map.Ends[circuit])
            .Take(MostLinesToFollow)
            .SelectMany(Stresses.Of);
        return Stresses.OfSystem.Units.Length <= MostUnitsOfWholeStress ? ofLines.Append(Stresses.OfSystem) : ofLines;
    }

    /// <summary>Takes out the units that are on maintenance, and a share of each of some others.</summary>
    private void TakeUnitsOut(Probe probe, Exposure[] units, Aim aim)
    {
        Component[] components = Known.Grid.Components;
        PlannedPeriods periods = Known.Map.Periods;
        probe.Switch(
            periods.Plans[periods.OfHour[probe.Hour]].Where(plan => components[plan].IsGeneration),
            isDown: true
        );

        // Of a unit's several causes only the largest counts, so only its first is used.
        int lastUnit = Component.NoUnit;
        foreach (Exposure member in units)
        {
            Component cause = components[member.Component];
            bool isOwnOutage = cause.Unit > lastUnit;
            if (!isOwnOutage || probe.DownShares[member.Component] > 0)
                continue;

            double share = aim.Tilted(member, cause.Unavailability);
            probe.Derate(member.Component, share > AsGoodAsDown ? 1 : share);
            lastUnit = cause.Unit;
        }
    }
}
