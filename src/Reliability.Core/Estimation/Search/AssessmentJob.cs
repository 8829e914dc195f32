using Reliability.Core.Dispatch;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Search;

/// <summary>
/// Finds the risk of each of some states. None is inferred from another, since taking a line out can relieve a network.
/// </summary>
internal sealed record AssessmentJob(SimulatedSystem System, LoadLevels[] Periods, PooledState[] States)
    : IJob<Assessments>
{
    public Assessments NewTally() => new();

    public Assessments Run(int first, int count) => System.WithEvaluator(evaluator => Run(evaluator, first, count));

    private Assessments Run(StateEvaluator evaluator, int first, int count)
    {
        Assessments assessments = new();
        for (int item = first; item < first + count; item++)
        {
            StateRisk risk = default;
            foreach (LoadLevels period in Periods)
                risk += period.Assess(evaluator, States[item]);
            assessments.Items.Add((item, risk));
        }
        return assessments;
    }
}
