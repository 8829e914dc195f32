using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Search;
using Reliability.Core.Simulation.States;
using Reliability.Core.Simulation.Windows;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>What a job works out besides the indices.</summary>
[Flags]
internal enum Observations
{
    None = 0,
    WhenAndWhy = 1,
    Culprits = 2,
    Derivatives = 4,
    Events = 8,
}

/// <summary>Simulated years as a job. A year's outcome depends on nothing but its number.</summary>
internal sealed record YearsJob(SimulatedSystem Engine, SamplingPlan Plan) : IJob<YearsTally>
{
    /// <summary>Whether to follow the control variate too.</summary>
    public bool UsesControl { get; init; }

    /// <summary>Whether to keep each year's loss, for pairing with another scenario's.</summary>
    public bool KeepsYears { get; init; }

    /// <summary>Whether to leave out the buses and areas.</summary>
    public bool SystemOnly { get; init; }

    public Observations Analyses { get; init; }

    /// <summary>For plain years: the only states to evaluate. Null for all.</summary>
    public StateFilter? Filter { get; init; }

    public YearsTally Run(int first, int count)
    {
        YearsTally tally = new(Plan.Strata.Length, Engine.Grid, KeepsYears);
        return count == 0
            ? tally
            : Engine.WithEvaluator(evaluator =>
                Analyses.HasFlag(Observations.Culprits)
                    ? Engine.WithEvaluator(probe => Run(evaluator, probe))
                    : Run(evaluator, null)
            );

        YearsTally Run(StateEvaluator evaluator, StateEvaluator? probe)
        {
            Timeline timeline = new(this, evaluator, probe);
            Action<int, YearsTally> simulate =
                Plan.UnitDraws is not null ? new SeparateStateSimulator(this, timeline).Simulate
                : Plan.ByStates ? new StateSimulator(this, timeline).Simulate
                : Filter is not null ? new FilteredYearSimulator(this, timeline, Filter).Simulate
                : Plan.Windows is null ? new YearSimulator(this, timeline).Simulate
                : new WindowSimulator(this, timeline).Simulate;
            for (int i = 0; i < count; i++)
                simulate(first + i, tally);
            return tally;
        }
    }
}
