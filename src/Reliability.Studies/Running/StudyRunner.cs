using Reliability.Core.Work;
using Reliability.Studies.Execution;
using Reliability.Studies.Running;
using Reliability.Studies.Settings;

namespace Reliability;

/// <summary>
/// Runs studies on this machine's threads. The same study and seed give the same figures on any number of threads,
/// unless a time limit or the caller stops the run.
/// </summary>
public static class StudyRunner
{
    /// <summary>
    /// Runs a study of the kind <see cref="StudyKind.Adequacy"/>: the adequacy indices, a search for a capacity value,
    /// or a sweep. For a study of another kind, use <see cref="RunAnyAsync"/>.
    /// </summary>
    /// <param name="study">The power system, and the settings to study it with.</param>
    /// <param name="progress">Is told now and then how far the run has come, from any thread. It may be null.</param>
    /// <param name="stop">
    /// Cancelling this token ends the run early with the result so far, marked as not converged.
    /// </param>
    /// <returns>The indices with their standard errors, and whatever else the settings ask for.</returns>
    /// <exception cref="ArgumentException">The study is of another kind than adequacy.</exception>
    /// <exception cref="InvalidStudyException">The settings are out of range, or do not suit the system.</exception>
    /// <exception cref="OperationCanceledException">
    /// The run was stopped, or reached its time limit, before there was any result.
    /// </exception>
    public static Task<StudyResult> RunAsync(
        Study study,
        IProgress<StudyProgress>? progress = null,
        CancellationToken stop = default
    )
    {
        ArgumentNullException.ThrowIfNull(study);
        if (study.Settings.Kind != StudyKind.Adequacy)
        {
            string kind = EnumNames.Of(study.Settings.Kind);
            string message = $"This study is of the kind {kind}. Run it with {nameof(RunAnyAsync)}.";
            throw new ArgumentException(message, nameof(study));
        }
        return AsAdequacyAsync(RunAnyAsync(study, progress, stop));
    }

    /// <summary>Runs a study of any kind: adequacy, critical states or operating risk.</summary>
    /// <param name="study">The power system, and the settings to study it with.</param>
    /// <param name="progress">Is told now and then how far the run has come, from any thread. It may be null.</param>
    /// <param name="stop">Cancelling this token ends the run early with the result so far.</param>
    /// <returns>
    /// A <see cref="StudyResult"/>, a <see cref="CriticalStatesResult"/> or an <see cref="OperatingRiskResult"/>, as
    /// the study's <see cref="StudySettings.Kind"/> says.
    /// </returns>
    /// <exception cref="InvalidStudyException">The settings are out of range, or do not suit the system.</exception>
    /// <exception cref="OperationCanceledException">
    /// The run was stopped, or reached its time limit, before there was any result.
    /// </exception>
    public static Task<AnyResult> RunAnyAsync(
        Study study,
        IProgress<StudyProgress>? progress = null,
        CancellationToken stop = default
    )
    {
        ArgumentNullException.ThrowIfNull(study);
        return RunByClockAsync(study, progress, new StopClock(study.Settings.MaxTime, stop));
    }

    /// <summary>Runs a study until it ends or a clock stops it, and disposes of the clock.</summary>
    internal static async Task<AnyResult> RunByClockAsync(
        Study study,
        IProgress<StudyProgress>? progress,
        StopClock clock
    )
    {
        using StopClock owned = clock;
        using Interruption whenOverdue = Interruption.By(clock.Overdue);
        ThreadExecutor executor = new(study.Settings.Threads ?? Environment.ProcessorCount, clock);
        try
        {
            return await Task.Run(() => StudyWorkflow.RunAsync(study, executor, progress)).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (clock.Cause == StopCause.MaxTime)
        {
            throw new OutOfTimeException(study.Settings.MaxTime!.Value);
        }
    }

    private static async Task<StudyResult> AsAdequacyAsync(Task<AnyResult> run) =>
        (StudyResult)await run.ConfigureAwait(false);
}
