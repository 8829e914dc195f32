namespace Reliability.Core.Simulation;

/// <summary>One simulated year, kept so that it can be paired with the same year of another run.</summary>
/// <param name="Stratum">The stratum of the sampling plan that the year belongs to.</param>
/// <param name="Loss">The system's loss in that year, less the control variate's if the run has one.</param>
internal readonly record struct YearLoss(int Stratum, Loss Loss);
