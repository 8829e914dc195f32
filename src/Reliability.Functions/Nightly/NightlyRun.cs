namespace Reliability.Functions.Nightly;

internal sealed record NightlyRun(string Run, NightlyCase[] Cases);
