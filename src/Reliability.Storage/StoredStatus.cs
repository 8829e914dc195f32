using Azure;

namespace Reliability.Storage;

/// <summary>A status as it was read, with the version of its blob and the time at which that was written.</summary>
internal sealed record StoredStatus(StudyStatus Status, ETag Version, DateTimeOffset Written);
