namespace Reliability.Core.Analyses.Events;

/// <summary>One loss of load from its start to its end, or to the end of its year.</summary>
/// <param name="Year">Counted from the first of its tally.</param>
/// <param name="Hours">How long it lasts.</param>
/// <param name="EnergyMwh">What it sheds in all.</param>
/// <param name="DepthMw">The most that it sheds at one time.</param>
/// <param name="NewDays">The days that it touches and no earlier event did.</param>
/// <param name="IsWhole">False if it was already under way when its year began.</param>
internal record struct LossEvent(int Year, double Hours, double EnergyMwh, double DepthMw, int NewDays, bool IsWhole);
