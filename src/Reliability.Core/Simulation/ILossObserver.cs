namespace Reliability.Core.Simulation;

/// <summary>One more analysis of the simulated years. It sees each loss while the evaluator is still in that state. One thread's workspace.</summary>
internal interface ILossObserver
{
    void Observe(in LossSlice slice);

    /// <summary>Before the year's parts are closed.</summary>
    void CloseYear(YearsTally tally) { }
}
