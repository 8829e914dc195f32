using Reliability.Studies.Execution;
using Reliability.Studies.Running;
using Reliability.Studies.Settings;

namespace Reliability;

/// <summary>Runs studies on this machine.</summary>
public static class StudyRunner
{
    /// <summary>Runs an adequacy study. The same study gives the same result on any number of threads.</summary>
    /// <param name="study">What to run.</param>
    /// <param name="progress">Told how the run is going, from any thread.</param>
    /// <param name="stop">Ends the run early with the result so far, marked as not converged.</param>
    /// <exception cref="ArgumentException">The study is of another kind.</exception>
    /// <exception cref="InvalidStudyException">The settings are out of range, or do not suit the system.</exception>
    /// <exception cref="OperationCanceledException">The run was stopped before there was any result.</exception>
    public static Task<StudyResult> RunAsync(
        Study study,
        IProgress<StudyProgress>? progress = null,
        CancellationToken stop = default
    )
    {
        ArgumentNullException.ThrowIfNull(study);
        return study.Settings.Kind == StudyKind.Adequacy
            ? Narrow(RunAnyAsync(study, progress, stop))
            : throw new ArgumentException(
                $"This study is of the kind {EnumNames.Of(study.Settings.Kind)}. Run it with {nameof(RunAnyAsync)}.",
                nameof(study)
            );

        static async Task<StudyResult> Narrow(Task<AnyResult> run) => (StudyResult)await run.ConfigureAwait(false);
    }

    /// <summary>Runs a study of any kind, as <see cref="RunAsync"/> does. The type of the result is that of its <see cref="StudyKind"/>.</summary>
    public static Task<AnyResult> RunAnyAsync(
        Study study,
        IProgress<StudyProgress>? progress = null,
        CancellationToken stop = default
    )
    {
        ArgumentNullException.ThrowIfNull(study);
        ThreadExecutor executor = new(
            study.Settings.Threads ?? Environment.ProcessorCount,
            stop,
            study.Settings.MaxTime ?? double.PositiveInfinity
        );
        return Task.Run(() => StudyWorkflow.RunAsync(study, executor, progress), CancellationToken.None);
    }
}
