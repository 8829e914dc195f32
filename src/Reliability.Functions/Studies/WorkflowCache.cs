using Reliability.Functions.Configuration;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>
/// The workflows that this process has lately worked on, so that each block need not read and prepare its study again.
/// </summary>
/// <remarks>Nothing depends on it: any process can rebuild any workflow from its case and its merged tallies.</remarks>
internal sealed class WorkflowCache(StudyStore store, PipelineLimits limits)
{
    private const int Capacity = 4;

    // The most recently used is last.
    private readonly OrderedDictionary<StudyAttempt, CachedWorkflow> entries = [];

    /// <summary>Lends out an attempt's workflow, to one caller at a time.</summary>
    /// <exception cref="InvalidStudyException">Its case is not sound.</exception>
    public async Task<T> UseAsync<T>(StudyAttempt attempt, Func<SteppedStudy, Task<T>> use)
    {
        CachedWorkflow entry = FindOrAdd(attempt);
        await entry.Gate.WaitAsync();
        try
        {
            entry.Workflow ??= await StartWorkflowAsync(attempt);
            return await use(entry.Workflow);
        }
        finally
        {
            entry.Gate.Release();
        }
    }

    public void Forget(StudyAttempt attempt)
    {
        lock (entries)
            entries.Remove(attempt);
    }

    private async Task<SteppedStudy> StartWorkflowAsync(StudyAttempt attempt)
    {
        CaseBundle bundle = await store.ReadCaseAsync(attempt);
        Study study = bundle.Read().Study;
        return new SteppedStudy(limits.CapYears(study));
    }

    /// <summary>The attempt's entry, which becomes the most recently used.</summary>
    private CachedWorkflow FindOrAdd(StudyAttempt attempt)
    {
        lock (entries)
        {
            if (!entries.Remove(attempt, out CachedWorkflow? entry))
                entry = new CachedWorkflow();
            entries.Add(attempt, entry);

            if (entries.Count > Capacity)
                entries.RemoveAt(0);
            return entry;
        }
    }

    private sealed class CachedWorkflow
    {
        public SemaphoreSlim Gate { get; } = new(initialCount: 1);

        public SteppedStudy? Workflow { get; set; }
    }
}
