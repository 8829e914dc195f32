namespace Reliability.Core.Simulation;

/// <summary>Sees each loss while the evaluator is still in the state that has it. One thread's workspace.</summary>
internal interface ILossObserver
{
    void Observe(in LossSlice slice);

    /// <summary>Moves what the year has shown into the observer's tally.</summary>
    /// <param name="stratum">The year's stratum.</param>
    /// <param name="systemLoss">The whole system's loss in that year.</param>
    void CloseYear(int stratum, Loss systemLoss);
}
