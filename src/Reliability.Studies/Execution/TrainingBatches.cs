using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

internal static class TrainingBatches
{
    /// <summary>Runs a job's first items as a batch that the study can do without.</summary>
    public static Task<T> TrainAsync<T>(this IExecutor executor, IJob<T> job, int count, double workPerItem)
        where T : ITally<T> => executor.RunAsync(new Batch<T>(job, First: 0, count, workPerItem) { IsTraining = true });
}
