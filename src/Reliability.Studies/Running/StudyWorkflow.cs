using Reliability.Studies.Adequacy;
using Reliability.Studies.Analyses.Curtailment;
using Reliability.Studies.Capacity;
using Reliability.Studies.CriticalStates;
using Reliability.Studies.Execution;
using Reliability.Studies.OperatingRisk;
using Reliability.Studies.Runs;
using Reliability.Studies.Sweeps;

namespace Reliability.Studies.Running;

/// <summary>Where every executor starts: picks the workflow that a study asks for.</summary>
internal static class StudyWorkflow
{
    public static async Task<AnyResult> RunAsync(Study study, IExecutor executor, IProgress<StudyProgress>? progress)
    {
        StudyContext context = new(study, executor, progress);
        if (study.Settings.Kind != StudyKind.Adequacy)
            SettingsCheck.Require(study);
        return study.Settings.Kind switch
        {
            StudyKind.CriticalStates => await CriticalStatesWorkflow.RunAsync(context),
            StudyKind.OperatingRisk => await new OperatingRiskWorkflow(context).RunAsync(),
            _ when study.Sweep.IsEmpty => (await RunOneAsync(context)).Result,
            _ => await SweepWorkflow.RunAsync(context with { KeepsYears = true }),
        };
    }

    public static async Task<PairableResult> RunOneAsync(StudyContext context)
    {
        SettingsCheck.Require(context.Study);
        PairableResult outcome = await (
            context.Settings switch
            {
                { StateFilter: true } => FilteredWorkflow.RunAsync(context),
                { Measure: null } => AdequacyWorkflow.RunAsync(context),
                _ => new CapacityWorkflow(context).RunAsync(),
            }
        );
        return context.Settings.Curtailment == true
            ? outcome with
            {
                Result = await CurtailmentWorkflow.AddToAsync(outcome.Result, context),
            }
            : outcome;
    }
}
