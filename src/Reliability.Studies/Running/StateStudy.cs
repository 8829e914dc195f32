using System.Collections.Immutable;
using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Studies.Running;

/// <summary>What is out of service, by id, and a factor on every bus's peak load. DC links count as branches.</summary>
internal sealed record OutageState(
    double LoadScale,
    IReadOnlyList<string> GeneratorsOut,
    IReadOnlyList<string> BranchesOut
);

/// <summary>A state's least shed, and the buses that were disconnected if it had no AC solution.</summary>
internal sealed record StateShed(double Mw, IReadOnlyList<string> Disconnected);

/// <summary>The least shed of given states, with every series at 1.</summary>
internal static class StateStudy
{
    /// <param name="study">The system, its scaling and its network model.</param>
    /// <param name="states">States whose ids have been checked. A farm's id takes out all of it.</param>
    /// <param name="plain">Whether to hand every state to the solver, with no shortcut.</param>
    public static IReadOnlyList<StateShed> Solve(Study study, IReadOnlyList<OutageState> states, bool plain)
    {
        Grid grid = new(InOneHour(study.Scaled()));
        INetworkModel network = StudyOptions.OfChecked(study.Settings).Network.Build(grid);
        StateEvaluator evaluator = plain ? network.NewPlainEvaluator() : network.NewEvaluator();

        // The first components are the units' own outages, and then those of the lines and the links.
        string[] circuitIds = grid.CircuitIds();
        ILookup<string, int> units = grid.Units.Index().ToLookup(unit => unit.Item.Id, unit => unit.Index);
        ILookup<string, int> circuits = circuitIds.Index().ToLookup(id => id.Item, id => grid.Units.Length + id.Index);
        return [.. states.Select(Evaluate)];

        StateShed Evaluate(OutageState state)
        {
            IEnumerable<int> unitsOut = state.GeneratorsOut.SelectMany(id => units[id]);
            IEnumerable<int> circuitsOut = state.BranchesOut.SelectMany(id => circuits[id]);
            evaluator.Start(grid.YearKinds[0] with { LoadFactor = state.LoadScale }, [.. unitsOut.Union(circuitsOut)]);

            double shedMw = evaluator.Shed(hour: 0);
            string[] disconnected = [.. evaluator.DisconnectedBuses.Select(bus => grid.Buses[bus].Id)];
            return new(shedMw > StateEvaluator.LossThresholdMw ? shedMw : 0, disconnected);
        }
    }

    private static PowerSystem InOneHour(PowerSystem system)
    {
        var allAtOne = system
            .WeatherYears[0]
            .Series.ToImmutableDictionary(series => series.Key, _ => ImmutableArray.Create(1.0));
        return system with
        {
            WeatherYears = [new(Name: "", Probability: 1, allAtOne)],
            Generators = [.. system.Generators.Select(unit => unit with { Maintenance = [] })],
        };
    }
}
