using Reliability.Storage;

namespace Reliability.Functions.Studies;

/// <summary>A range of one batch's items, for one activity.</summary>
internal sealed record Block(StudyAttempt Attempt, int Batch, int Offset, int Count)
{
    public string BlobName() => $"{Attempt}/batch-{Batch}-from-{Offset}";
}
