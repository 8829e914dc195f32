using static System.FormattableString;

namespace Reliability.Studies.Execution;

/// <summary>A study reached its time limit before it had any result.</summary>
internal sealed class OutOfTimeException(double maxSeconds)
    : OperationCanceledException(
        Invariant($"The time limit of {maxSeconds} s was too short to give any result. Allow more time with maxTime.")
    );
