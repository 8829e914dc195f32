using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Search;

/// <summary>Finds the risk of each of some states. None is inferred from another, since taking a line out can relieve a network.</summary>
internal sealed record AssessmentJob(SimulatedSystem Engine, LoadLevels[] Periods, PooledState[] States)
    : IJob<Assessments>
{
    public Assessments Run(int first, int count) =>
        count == 0
            ? new([])
            : Engine.WithEvaluator(evaluator => new Assessments([
                .. Enumerable
                    .Range(first, count)
                    .Select(item =>
                        (
                            item,
                            Periods.Aggregate(default(StateRisk), (risk, period) =>
                                risk + period.Assess(evaluator, States[item])
                            )
                        )
                    ),
            ]));
}

/// <summary>Each risk has its state's number in the job, since a stop may leave gaps.</summary>
internal sealed record Assessments(List<(int Item, StateRisk Risk)> Items) : ITally<Assessments>
{
    public static Assessments Read(BinaryReader reader) =>
        new([.. reader.ReadArray<int>().Zip(reader.ReadArray<StateRisk>())]);

    public void Merge(Assessments later) => Items.AddRange(later.Items);

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray<int>([.. Items.Select(item => item.Item)]);
        writer.WriteArray<StateRisk>([.. Items.Select(item => item.Risk)]);
    }
}
