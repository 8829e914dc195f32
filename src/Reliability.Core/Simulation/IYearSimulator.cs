namespace Reliability.Core.Simulation;

/// <summary>Draws one year in the manner of a <see cref="SamplingPlan"/>. One thread's workspace.</summary>
internal interface IYearSimulator
{
    /// <summary>Leads a <see cref="Timeline"/> through the year with this number, and closes the year.</summary>
    void Simulate(int year);
}
