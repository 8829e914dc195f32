using Reliability.Functions.Configuration;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>The workflows that this process has lately worked on, so that each block does not read and prepare its study again.</summary>
/// <remarks>Only a cache: any process can rebuild any workflow from its case and its merged tallies.</remarks>
internal sealed class StudySessions(StudyStore store, PipelineLimits limits)
{
    private const int Kept = 4;

    // The most recently used is last.
    private readonly OrderedDictionary<StudyAttempt, Session> sessions = [];

    /// <summary>Lends out an attempt's workflow, to one caller at a time.</summary>
    /// <exception cref="InvalidStudyException">Its case is not sound.</exception>
    public async Task<T> UseAsync<T>(StudyAttempt attempt, Func<SteppedStudy, Task<T>> use)
    {
        Session session = Touch(attempt);
        await session.Gate.WaitAsync();
        try
        {
            return await use(session.Workflow ??= new(limits.Apply((await store.ReadCaseAsync(attempt)).Read().Study)));
        }
        finally
        {
            session.Gate.Release();
        }
    }

    /// <summary>Hands a workflow the stored tallies up to a batch. Returns that batch, or null if the workflow is past it.</summary>
    public async Task<IPendingBatch?> CatchUpAsync(StudyAttempt attempt, SteppedStudy workflow, int batchNumber)
    {
        while (await workflow.PendingAsync() is IPendingBatch batch && workflow.BatchNumber <= batchNumber)
        {
            if (workflow.BatchNumber == batchNumber)
                return batch;
            batch.Complete(await ReadTallyAsync(Wave.MergedBlobName(attempt, workflow.BatchNumber, batch.Count)));
        }
        return null;
    }

    public async Task<byte[]> ReadTallyAsync(string name) =>
        await store.Work.ReadAsync(name)
        ?? throw new InvalidOperationException($"The working blob {name} is gone. Submit the study again.");

    public void Forget(StudyAttempt attempt)
    {
        lock (sessions)
            sessions.Remove(attempt);
    }

    private Session Touch(StudyAttempt attempt)
    {
        lock (sessions)
        {
            sessions.Add(attempt, sessions.Remove(attempt, out Session? known) ? known : new());
            if (sessions.Count > Kept)
                sessions.RemoveAt(0);
            return sessions[attempt];
        }
    }

    private sealed class Session
    {
        public SemaphoreSlim Gate { get; } = new(1);

        public SteppedStudy? Workflow { get; set; }
    }
}
