using Reliability.Studies.Running;

namespace Reliability.Tests.Support;

/// <summary>
/// Stands in for the pipeline, which cuts a study's batches differently from the threads of a process.
/// </summary>
internal static class UnevenSteps
{
    /// <summary>Runs each batch as its first third and the rest.</summary>
    public static async Task<AnyResult> RunAsync(Study study)
    {
        SteppedStudy stepped = new(study);
        while (await stepped.PendingAsync() is IPendingBatch batch)
        {
            int third = batch.Count / 3;
            batch.Complete(batch.Merge([batch.Run(0, third), batch.Run(third, batch.Count - third)]));
        }
        return await stepped.Result;
    }
}
