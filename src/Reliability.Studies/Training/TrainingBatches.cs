using Reliability.Core.Estimation.Training;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Training;

internal static class TrainingBatches
{
    /// <summary>Runs so many items of a search, each of which evaluates about so many states.</summary>
    public static async Task<List<FailedState>> FindAsync(
        this IExecutor executor,
        FailureSearch search,
        int count,
        int statesPerItem = 1
    )
    {
        double workPerItem = statesPerItem * search.System.Network.Forecast.PerTrainingState;
        Batch<FailedStates> batch = new(search, First: 0, count, workPerItem) { IsTraining = true };
        FailedStates found = await executor.RunAsync(batch);
        return found.Items;
    }
}
