using Reliability.Studies.Runs;

namespace Reliability.Studies.Methods;

/// <summary>A method that simulates years.</summary>
internal abstract class SamplingMethod : EstimationMethod
{
    public override bool DrawsHistories => true;

    /// <summary>Whether it draws from the ways to fail. If not, they serve only to judge its years.</summary>
    protected virtual bool DrawsFromWays => true;

    /// <summary>
    /// Searches for the ways to fail, does any training or pilot runs, and returns the run to finish.
    /// </summary>
    public async Task<StartedRun> StartAsync(RunFactory runs)
    {
        if (!runs.FullestGrid.HasRandomOutages)
        {
            const string Reason = "Nothing fails at random, so one pass through each kind of year is exact.";
            SequentialRun onePass = runs.NewExhaustiveRun();
            return Name == Method.Auto ? new(onePass, Method.Plain, Reason) : new(onePass, Name);
        }

        // Whoever asks for so many years at the true rates should not wait for a search that may take longer than they.
        await runs.FindWaysAsync(onlyPockets: !DrawsFromWays && runs.Context.Run.FixedYears is not null);
        return await ChooseRunAsync(runs);
    }

    protected abstract Task<StartedRun> ChooseRunAsync(RunFactory runs);
}

/// <summary>A run with any years that choosing it has already simulated.</summary>
/// <param name="Run">The run.</param>
/// <param name="Method">The method that its result names.</param>
/// <param name="Reason">Why that method was chosen, if the study did not name it.</param>
internal sealed record StartedRun(SequentialRun Run, Method Method, string? Reason = null);
