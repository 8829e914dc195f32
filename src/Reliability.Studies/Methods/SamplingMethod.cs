using Reliability.Studies.Runs;

namespace Reliability.Studies.Methods;

/// <summary>A method that simulates years.</summary>
internal abstract class SamplingMethod : EstimationMethod
{
    public override bool DrawsHistories => true;

    /// <summary>Does any training or pilot runs, and returns the run to finish.</summary>
    public abstract Task<StartedRun> StartAsync(RunFactory runs);
}

/// <summary>A run with any years that choosing it has already simulated.</summary>
/// <param name="Run">The run.</param>
/// <param name="Method">The method that its result names.</param>
/// <param name="Reason">Why the method auto chose it, if it did.</param>
internal sealed record StartedRun(SequentialRun Run, Method Method, string? Reason = null);
