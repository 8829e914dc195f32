using Reliability.Storage;

namespace Reliability.Functions.Nightly;

/// <summary>One case of one night's run: its study once it has one, or the reason why it has none.</summary>
internal sealed record NightlyCase(string Run, string Blob, StudyAttempt? Attempt = null, string? Error = null);
