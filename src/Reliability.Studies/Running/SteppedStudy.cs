using Reliability.Core.Work;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Running;

/// <summary>A study's workflow, held at each batch until someone hands it that batch's tally.</summary>
/// <remarks>
/// Given the same tallies, any process reaches the same batch. So only tallies need to be stored or sent.
/// </remarks>
internal sealed class SteppedStudy : IExecutor, IProgress<StudyProgress>
{
    // However short the time, there is an estimate, and two items give it an error.
    private const int ItemsWhenOutOfTime = 2;

    private TaskCompletionSource<IPendingBatch> nextBatch = NewPromise<IPendingBatch>();

    public SteppedStudy(Study study)
    {
        MaxSeconds = study.Settings.MaxTime;
        Result = Task.Run(() => StudyWorkflow.RunAsync(study, executor: this, progress: this));
    }

    /// <summary>This task is complete once <see cref="PendingAsync"/> gives null.</summary>
    public Task<AnyResult> Result { get; }

    /// <summary>How many batches have been completed, which is also the number of the pending one.</summary>
    public int BatchNumber { get; private set; }

    /// <summary>What the workflow last reported, or null if it has reported nothing.</summary>
    public StudyProgress? Progress { get; private set; }

    /// <summary>Once this is set, the workflow waits for no further batch.</summary>
    public StopCause? Stop { get; set; }

    /// <summary>The study's time limit. The caller keeps the clock, and sets <see cref="Stop"/>.</summary>
    public double? MaxSeconds { get; }

    /// <summary>The batch that the workflow needs next, or null if it has ended.</summary>
    public async Task<IPendingBatch?> PendingAsync()
    {
        Task first = await Task.WhenAny(Result, nextBatch.Task);
        return first == Result ? null : await nextBatch.Task;
    }

    Task<T> IExecutor.RunAsync<T>(Batch<T> batch, Action<T>? watch)
    {
        bool isNeeded = !batch.IsTraining && batch.Count > 0;
        if (Stop == StopCause.MaxTime && isNeeded)
            return Task.FromResult(batch.Job.Run(batch.First, Math.Min(batch.Count, ItemsWhenOutOfTime)));
        if (Stop is not null || batch.Count == 0)
            return Task.FromResult(batch.Job.NewTally());

        PendingBatch<T> pending = new(this, batch, watch);
        nextBatch.SetResult(pending);
        return pending.Tally;
    }

    void IProgress<StudyProgress>.Report(StudyProgress value) => Progress = value;

    /// <summary>What awaits this promise does not run on the thread that keeps it.</summary>
    private static TaskCompletionSource<T> NewPromise<T>() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private void MoveToNextBatch()
    {
        nextBatch = NewPromise<IPendingBatch>();
        BatchNumber++;
    }

    private sealed class PendingBatch<T>(SteppedStudy owner, Batch<T> batch, Action<T>? watch) : IPendingBatch
        where T : ITally<T>
    {
        private readonly TaskCompletionSource<T> completion = NewPromise<T>();

        /// <summary>What the workflow waits for.</summary>
        public Task<T> Tally => completion.Task;

        public int Count => batch.Count;

        public double WorkPerItem => batch.WorkPerItem;

        public byte[] Run(int offset, int count) => TallyBytes.Of(batch.Job.Run(batch.First + offset, count));

        public byte[] Merge(IEnumerable<byte[]> tallies)
        {
            T total = batch.Job.NewTally();
            foreach (byte[] tally in tallies)
                total.Merge(TallyBytes.Read(tally, batch.Job));
            return TallyBytes.Of(total);
        }

        public void Show(byte[] tally) => watch?.Invoke(TallyBytes.Read(tally, batch.Job));

        public void Complete(byte[] tally)
        {
            T total = TallyBytes.Read(tally, batch.Job);

            // The workflow may ask for its next batch as soon as it has this tally, so the owner moves on first.
            owner.MoveToNextBatch();
            completion.SetResult(total);
        }
    }
}
