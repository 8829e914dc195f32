using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.WellBeing;

/// <summary>
/// Draws states and hours as they truly occur, and counts those that serve all load but would not after one more
/// outage.
/// </summary>
/// <remarks>
/// Stores and time-limited resources count as available at full power, since a state does not tell what they have left.
/// </remarks>
internal sealed class WellBeingJob(SimulatedSystem system) : IJob<MarginalCount>
{
    private readonly Grid grid = system.Grid;
    private readonly ulong key = system.Key("well-being");
    private readonly int[] contingencies = Contingencies(system.Network);
    private readonly double[] unavailabilities = Tilt.None(system.Grid).Unavailabilities;
    private readonly double[] resourceMw =
    [
        .. system.Grid.TimeLimited.Select(resource => resource.CapacityMw),
        .. system.Grid.Stores.Select(store => store.DischargeMw),
    ];

    public MarginalCount NewTally() => new();

    public MarginalCount Run(int first, int count) => system.WithEvaluator(evaluator => Run(evaluator, first, count));

    /// <summary>The outages of units, and of lines and links where they can matter, from the largest down.</summary>
    private static int[] Contingencies(INetworkModel network)
    {
        Grid grid = network.Grid;
        int circuits = network.LimitsFlows ? grid.Lines.Length + grid.Links.Length : 0;
        IEnumerable<int> components = Enumerable.Range(0, grid.Units.Length + circuits);
        return [.. components.OrderByDescending(component => grid.Components[component].LostMw)];
    }

    private MarginalCount Run(StateEvaluator evaluator, int first, int count)
    {
        MarginalCount tally = new();
        List<int> down = [];
        for (int draw = first; draw < first + count; draw++)
        {
            ulong drawKey = RandomStream.Child(key, (ulong)draw);
            YearKind yearKind = system.DrawYearKind(drawKey);
            RandomStream random = new(RandomStream.Child(drawKey, 0));
            int hour = (int)(random.Next() * yearKind.Hours);
            StateDraw.Fill(down, grid, unavailabilities, hour, ref random);

            evaluator.Start(yearKind, down);
            bool isMarginal = Serves(evaluator, hour) && FailsAfterSomeOutage(evaluator, hour, down);
            tally.AddState(isMarginal, evaluator.Work + SimulationCost.OfTryingContingencies(contingencies.Length));
        }
        return tally;
    }

    private bool FailsAfterSomeOutage(StateEvaluator evaluator, int hour, List<int> down)
    {
        foreach (int component in contingencies)
        {
            if (down.Contains(component))
                continue;
            evaluator.Switch(component, isDown: true);
            bool serves = Serves(evaluator, hour);
            evaluator.Switch(component, isDown: false);
            if (!serves)
                return true;
        }
        return false;
    }

    private bool Serves(StateEvaluator evaluator, int hour)
    {
        if (!evaluator.ShedsLoad(hour))
            return true;
        if (!grid.HasMemory)
            return false;

        Offer[] offers = new Offer[resourceMw.Length];
        for (int resource = 0; resource < offers.Length; resource++)
        {
            double mostMw = evaluator.State.IsResourceOut(resource) ? 0 : resourceMw[resource];
            offers[resource] = new(resource, LeastMw: 0, mostMw);
        }
        return evaluator.Dispatch(hour, offers) <= StateEvaluator.LossThresholdMw;
    }
}
