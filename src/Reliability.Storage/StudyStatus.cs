using System.Text.Json.Serialization;

namespace Reliability.Storage;

/// <summary>The content of a study's status blob.</summary>
internal sealed record StudyStatus
{
    public int FormatVersion { get; init; } = 1;

    public required string Id { get; init; }

    /// <summary>Where the case came from: a blob's path, or a submitted name.</summary>
    public required string Case { get; init; }

    public required StudyState State { get; init; }

    /// <summary>Which try this is, from 1.</summary>
    public required int Attempt { get; init; }

    public required DateTimeOffset Submitted { get; init; }

    public required DateTimeOffset Updated { get; init; }

    /// <summary>When it left the queue. A time limit counts from here.</summary>
    public DateTimeOffset? Started { get; init; }

    public StudyProgress? Progress { get; init; }

    /// <summary>True for a completed study, and for a cancelled one that got far enough.</summary>
    public bool HasResult { get; init; }

    public string? Error { get; init; }

    /// <summary>Whether the error lies in the case, rather than in the service.</summary>
    public bool BadInput { get; init; }

    [JsonIgnore]
    public StudyAttempt CurrentAttempt => new(Id, Attempt);

    [JsonIgnore]
    public bool HasEnded => State is not (StudyState.Queued or StudyState.Running);
}
