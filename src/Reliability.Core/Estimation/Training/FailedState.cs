namespace Reliability.Core.Estimation.Training;

/// <summary>A state that sheds load.</summary>
/// <param name="Down">The components that are out.</param>
/// <param name="Rung">
/// The lowest of <see cref="StateSamplingJob.LoadFactors"/> at which it sheds; 0 is the true load.
/// </param>
/// <param name="Weight">What it counts for in a sum over the states that were found.</param>
/// <param name="ShedMw">Its shed at that rung.</param>
internal sealed record FailedState(int[] Down, int Rung, double Weight, double ShedMw);
