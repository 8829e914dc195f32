using Reliability.Storage;

namespace Reliability.Functions.Studies;

internal sealed record AttemptFailure(StudyAttempt Attempt, string Error);
