namespace Reliability;

/// <summary>The committed generators' response risk (CGRR) as a simulation finds it, beside the exact value.</summary>
/// <param name="Cgrr">
/// The simulated chance that lost output cannot be replaced in time, with its standard error.
/// </param>
/// <param name="ExactCgrr">
/// The exact CGRR for exponential times to failure. The simulated one tends to it, unless the study sets
/// <see cref="StudySettings.ReRamping"/>.
/// </param>
/// <param name="Trials">How many lead times were simulated.</param>
/// <param name="Converged">
/// Whether the simulated CGRR met the study's target COV, with at least 100 failures seen.
/// </param>
public sealed record SimulatedCgrr(Estimate Cgrr, double ExactCgrr, int Trials, bool Converged);
