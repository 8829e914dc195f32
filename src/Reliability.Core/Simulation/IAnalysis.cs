using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>
/// Something to work out from the simulated losses besides the indices. It brings its own observer and its own tally.
/// </summary>
internal interface IAnalysis
{
    /// <summary>An empty tally, of a type that no other analysis of the job has.</summary>
    /// <param name="strata">How many strata the years fall into.</param>
    ITally NewTally(int strata);

    /// <summary>An observer for one block of years.</summary>
    ILossObserver NewObserver(BlockWorkspace block);
}
