using Microsoft.DurableTask;

namespace Reliability.Functions.Studies;

/// <summary>How long an orchestration goes on calling an activity that fails.</summary>
internal static class Retries
{
    /// <summary>The usual policy. It comes on top of the storage client's own retries.</summary>
    public static readonly TaskOptions ForTwoMinutes = TaskOptions.FromRetryPolicy(
        new RetryPolicy(maxNumberOfAttempts: 7, firstRetryInterval: TimeSpan.FromSeconds(2), backoffCoefficient: 2)
    );

    /// <summary>For recording a study's failure, which must be written down.</summary>
    public static readonly TaskOptions ForADay = TaskOptions.FromRetryPolicy(
        new RetryPolicy(
            maxNumberOfAttempts: 150,
            firstRetryInterval: TimeSpan.FromSeconds(5),
            backoffCoefficient: 2,
            maxRetryInterval: TimeSpan.FromMinutes(10)
        )
    );
}
