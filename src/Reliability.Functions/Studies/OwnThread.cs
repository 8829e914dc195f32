using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>Keeps long work off the thread pool, where it would hold up the worker's messages to its host.</summary>
internal static class OwnThread
{
    /// <summary>Runs some of a batch's items and returns their tally.</summary>
    public static Task<byte[]> RunAsync(IPendingBatch batch, int offset, int count) =>
        Task.Factory.StartNew(
            () => batch.Run(offset, count),
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );
}
