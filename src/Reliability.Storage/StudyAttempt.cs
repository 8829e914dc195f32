namespace Reliability.Storage;

/// <summary>
/// One try at a study, numbered from 1. A study that failed or was cancelled gets a new one when it is submitted again.
/// </summary>
internal sealed record StudyAttempt(string StudyId, int Number)
{
    /// <summary>The id of its orchestration, and the folder of its working blobs.</summary>
    public override string ToString() => $"{StudyId}.{Number}";
}
