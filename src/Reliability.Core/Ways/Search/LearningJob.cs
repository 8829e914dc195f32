using Reliability.Core.Simulation;

namespace Reliability.Core.Ways.Search;

/// <summary>Solves whole states, and learns the way of each that sheds load which no known way explains.</summary>
/// <param name="Known">What the earlier jobs found.</param>
/// <param name="System">The system.</param>
/// <param name="StateOf">The state of each item.</param>
internal sealed record LearningJob(KnownWays Known, SimulatedSystem System, Func<int, StateInHour> StateOf)
    : WayJob(Known)
{
    private const double ShareThatExplains = 0.6;
    private const int MostNeighbours = 5;

    protected override void Search(int item, WayCollector collector) =>
        System.WithEvaluator(evaluator => Search(item, collector, new(Known, evaluator, collector.Meter)));

    private void Search(int item, WayCollector collector, Probe probe)
    {
        StateInHour state = StateOf(item);
        probe.Start(Known.Grid.YearKinds[state.Kind], state.Hour);
        probe.Switch(state.Down, isDown: true);
        if (IsUnexplained(probe))
        {
            int[] needed = [.. NeededLines(probe, state.Down)];
            Learn(probe, collector, needed);
            foreach (int outage in needed)
                TryNeighbours(probe, collector, needed, outage);
        }
    }

    private static bool IsUnexplained(Probe probe)
    {
        double shedMw = probe.ShedMw();
        return shedMw > DualReader.LeastShedMw && !probe.IsExplained(shedMw, ShareThatExplains);
    }

    private void Learn(Probe probe, WayCollector collector, int[] lines) =>
        new DualReader(probe, collector).Learn(System.Network.HasLosses ? [.. lines, .. probe.UnitsToForce()] : lines);

    /// <summary>
    /// A way that was so hard to find may have twins, in which a circuit beside one of its own is out instead.
    /// </summary>
    private void TryNeighbours(Probe probe, WayCollector collector, int[] needed, int outage)
    {
        GridMap map = Known.Map;
        (int from, int to) = map.Ends[Known.Grid.Components[outage].Lines[0]];
        IEnumerable<int> parallelFirst = map.CircuitsAt[from]
            .Intersect(map.CircuitsAt[to])
            .Union(map.CircuitsAt[from])
            .Union(map.CircuitsAt[to]);
        IEnumerable<int> causes = parallelFirst.SelectMany(circuit => map.CausesOfCircuit[circuit]).Distinct();
        int[] neighbours =
        [
            .. causes.Where(cause => Known.Grid.Components[cause].Outage is not null && probe.DownShares[cause] == 0),
        ];

        probe.Switch(outage, isDown: false);
        foreach (int neighbour in neighbours.Take(MostNeighbours))
        {
            probe.Switch(neighbour, isDown: true);
            if (IsUnexplained(probe))
                Learn(probe, collector, [.. needed.Except([outage]), neighbour]);

            probe.Switch(neighbour, isDown: false);
        }

        probe.Switch(outage, isDown: true);
    }

    /// <summary>Puts back each line without which the loss is still unexplained, the rarest first.</summary>
    private List<int> NeededLines(Probe probe, int[] down)
    {
        List<int> needed = [];
        foreach (int outage in down.Where(MustBeForced).OrderBy(Likelihood))
        {
            probe.Switch(outage, isDown: false);
            if (IsUnexplained(probe))
                continue;

            probe.Switch(outage, isDown: true);
            needed.Add(outage);
        }

        return needed;

        double Likelihood(int outage) => Known.Grid.Components[outage].Outage?.Unavailability ?? 1;
    }

    /// <summary>A link between two priced buses is as linear as a unit.</summary>
    private bool MustBeForced(int component) =>
        Known.Grid.Components[component].Lines.Any(circuit => !DualReader.IsPricedLink(Known.Map, circuit));
}
