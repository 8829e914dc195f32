using System.Collections.Immutable;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;

namespace Reliability;

/// <summary>What is out of service, by id (DC links count among the branches), and a factor on every bus's peak load.</summary>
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
        PowerSystem system = study.Scaled();
        WeatherYear peakHour = new(
            "",
            1,
            system.WeatherYears[0].Series.ToImmutableDictionary(series => series.Key, _ => ImmutableArray.Create(1.0))
        );
        Grid grid = new(
            system with
            {
                WeatherYears = [peakHour],
                Generators = [.. system.Generators.Select(unit => unit with { Maintenance = [] })],
            }
        );
        ILookup<string, int> units = grid.Units.Index().ToLookup(unit => unit.Item.Id, unit => unit.Index);
        ILookup<string, int> lines = grid
            .Lines.Select(line => line.Id)
            .Concat(grid.Links.Select(link => link.Id))
            .Index()
            .ToLookup(line => line.Item, line => grid.Units.Length + line.Index);
        StateEvaluator evaluator =
            study.Settings.Network == NetworkModel.CopperPlate ? new CopperPlateEvaluator(grid)
            : study.Settings.AcModel is AcModel model ? new AcEvaluator(new(grid, model), triesProofs: !plain)
            : plain ? new GlopEvaluator(grid)
            : new DcEvaluator(new(grid));
        return [.. states.Select(Evaluate)];

        StateShed Evaluate(OutageState state)
        {
            evaluator.Reset(grid.YearKinds[0] with { LoadFactor = state.LoadScale });
            foreach (
                int component in state
                    .GeneratorsOut.SelectMany(id => units[id])
                    .Union(state.BranchesOut.SelectMany(id => lines[id]))
            )
                evaluator.Switch(component, isDown: true);
            double mw = evaluator.Shed(0) is > StateEvaluator.LossThresholdMw and double shedMw ? shedMw : 0;
            return new(
                mw,
                [.. ((evaluator as AcEvaluator)?.Solution.Disconnected ?? []).Select(bus => grid.Buses[bus].Id)]
            );
        }
    }
}
