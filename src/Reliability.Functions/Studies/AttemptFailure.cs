using Reliability.Storage;

namespace Reliability.Functions.Studies;

/// <summary>The error of an activity that still failed after its retries, and the attempt that it ends.</summary>
internal sealed record AttemptFailure(StudyAttempt Attempt, string Error);
