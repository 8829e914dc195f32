using Reliability.Core.Dispatch;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>A job of training, whose items are states to try on one evaluator.</summary>
internal abstract record FailureSearch(SimulatedSystem System) : IJob<FailedStates>
{
    /// <summary>An outage that adds less than this to the shed is no cause of it.</summary>
    protected const double LeastAddedMw = 1e-3;

    public FailedStates NewTally() => new();

    public FailedStates Run(int first, int count) =>
        System.WithEvaluator(evaluator =>
        {
            FailedStates found = new();
            found.Items.AddRange(Search(evaluator, first, count));
            return found;
        });

    protected abstract IEnumerable<FailedState> Search(StateEvaluator evaluator, int first, int count);
}
