namespace Reliability.Functions.Nightly;

/// <summary>A night's run once all its cases have ended.</summary>
/// <param name="Run">Its name, which is its start in UTC, such as 2027-01-15-020000. Names sort by time.</param>
/// <param name="Cases">The cases, in order of name.</param>
internal sealed record NightlyRun(string Run, NightlyCase[] Cases);
