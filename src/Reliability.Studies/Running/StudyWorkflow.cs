using Reliability.Studies.Adequacy;
using Reliability.Studies.Analyses;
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
        if (study.Settings.Kind == StudyKind.Adequacy && !study.Sweep.IsEmpty)
            return await SweepWorkflow.RunAsync(study, executor, RunScenarioAsync);

        StudyOptions options = StudyOptions.Of(study);
        StudyContext context = options.ContextFor(study, executor, progress);
        return study.Settings.Kind switch
        {
            StudyKind.CriticalStates => await new CriticalStatesWorkflow(context, options.StateSearch!).RunAsync(),
            StudyKind.OperatingRisk => await new OperatingRiskWorkflow(context, options.Operating!).RunAsync(),
            _ => (await RunAdequacyAsync(context, options)).Result,
        };

        Task<PairableResult> RunScenarioAsync(Study scenario)
        {
            StudyOptions own = StudyOptions.Of(scenario);
            return RunAdequacyAsync(own.ContextFor(scenario, executor, progress, isPaired: true), own);
        }
    }

    private static async Task<PairableResult> RunAdequacyAsync(StudyContext context, StudyOptions options)
    {
        PairableResult found = options switch
        {
            { StateSearch: { } search } => await FilteredWorkflow.RunAsync(context, options.Adequacy, search),
            { Capacity: { } capacity } => await new CapacityWorkflow(context, options.Adequacy, capacity).RunAsync(),
            _ => await AdequacyWorkflow.RunAsync(context, options.Adequacy),
        };

        StudyResult result = found.Result;
        try
        {
            foreach (IStudyAnalysis analysis in options.Adequacy.Analyses)
                result = await analysis.AddOwnPassesAsync(result, context);
        }
        catch (OperationCanceledException)
        {
            result = result with { Converged = false, StoppedBy = context.Executor.Stop };
            result = result.WithWarnings("The run was stopped before it had finished the analyses after the indices.");
        }
        return found with { Result = result };
    }
}
