using Reliability.Core.Simulation;
using Reliability.Core.Work;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Running;

/// <summary>A study's workflow, held at each batch until someone hands it that batch's tally.</summary>
/// <remarks>Given the same tallies, any process reaches the same batch. So only tallies need to be stored or sent.</remarks>
internal sealed class SteppedStudy : IExecutor, IProgress<StudyProgress>
{
    private TaskCompletionSource<IPendingBatch> next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public SteppedStudy(Study study)
    {
        MaxSeconds = study.Settings.MaxTime;
        Result = Task.Run(() => StudyWorkflow.RunAsync(study, this, this));
    }

    /// <summary>Complete once <see cref="PendingAsync"/> gives null.</summary>
    public Task<AnyResult> Result { get; }

    /// <summary>The batches completed so far, which is the number of the pending one.</summary>
    public int BatchNumber { get; private set; }

    public StudyProgress? Progress { get; private set; }

    /// <summary>Once set, no further batch is pending.</summary>
    public StopCause? Stop { get; set; }

    public double? MaxSeconds { get; }

    /// <summary>The batch that the workflow needs next, or null if it has ended.</summary>
    public async Task<IPendingBatch?> PendingAsync() =>
        await Task.WhenAny(Result, next.Task) == Result ? null : await next.Task;

    Task<T> IExecutor.RunAsync<T>(Batch<T> batch, Action<T>? watch)
    {
        // However short the time, there is an estimate, and two items give it an error.
        if (Stop == StopCause.MaxTime && !batch.IsTraining && batch.Count > 0)
            return Task.FromResult(batch.Job.Run(batch.First, Math.Min(batch.Count, 2)));
        if (Stop is not null || batch.Count == 0)
            return Task.FromResult(batch.Job.NewTally());
        Pending<T> pending = new(this, batch, watch);
        next.SetResult(pending);
        return pending.Tally.Task;
    }

    void IProgress<StudyProgress>.Report(StudyProgress value) => Progress = value;

    private sealed class Pending<T>(SteppedStudy owner, Batch<T> batch, Action<T>? watch) : IPendingBatch
        where T : ITally<T>
    {
        public TaskCompletionSource<T> Tally { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public int Count => batch.Count;

        public double WorkPerItem => batch.WorkPerItem;

        public byte[] Run(int offset, int count) => ToBytes(batch.Job.Run(batch.First + offset, count));

        public byte[] Merge(IEnumerable<byte[]> tallies)
        {
            T total = batch.Job.NewTally();
            foreach (byte[] tally in tallies)
                total.Merge(FromBytes(tally));
            return ToBytes(total);
        }

        public void Show(byte[] tally) => watch?.Invoke(FromBytes(tally));

        public void Complete(byte[] tally)
        {
            T parsed = FromBytes(tally);
            owner.next = new(TaskCreationOptions.RunContinuationsAsynchronously);
            owner.BatchNumber++;
            Tally.SetResult(parsed);
        }

        private static byte[] ToBytes(T tally)
        {
            using MemoryStream stream = new();
            using BinaryWriter writer = new(stream);
            writer.Write(Build.Id.ToByteArray());
            tally.Write(writer);
            return stream.ToArray();
        }

        private T FromBytes(byte[] bytes)
        {
            using BinaryReader reader = new(new MemoryStream(bytes));
            if (new Guid(reader.ReadBytes(16)) != Build.Id)
                throw new InvalidOperationException(
                    "The program was updated while this study ran, and the work of two builds is never mixed. Submit the study again."
                );
            T tally = batch.Job.NewTally();
            tally.Read(reader);
            return tally;
        }
    }

    private static class Build
    {
        /// <summary>Changes with any change to the engine or to the workflows.</summary>
        public static readonly Guid Id = new([
            .. typeof(SimulatedSystem).Module.ModuleVersionId.ToByteArray()[..8],
            .. typeof(Study).Module.ModuleVersionId.ToByteArray()[..8],
        ]);
    }
}
