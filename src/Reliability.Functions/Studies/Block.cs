using Reliability.Storage;

namespace Reliability.Functions.Studies;

/// <summary>A range of one batch's items, for one activity. An item is a year or a training sample, say.</summary>
/// <param name="Attempt">The attempt that it belongs to.</param>
/// <param name="Batch">The batch's number in the workflow, from 0.</param>
/// <param name="Offset">The first item, counted from the start of the batch.</param>
/// <param name="Count">The number of items.</param>
internal sealed record Block(StudyAttempt Attempt, int Batch, int Offset, int Count);
