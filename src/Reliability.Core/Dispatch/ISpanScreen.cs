using Reliability.Core.Model;

namespace Reliability.Core.Dispatch;

/// <summary>
/// Proves most spans of a year served in one pass over its events. A span is the time between two events. One thread's
/// workspace.
/// </summary>
internal interface ISpanScreen
{
    /// <summary>Marks the span before each event, and the one after the last, with 0 if its load is served.</summary>
    /// <param name="yearKind">The kind of year.</param>
    /// <param name="initiallyDown">The components that are down when it begins.</param>
    /// <param name="events">Its failures and repairs, in order.</param>
    /// <param name="doubts">Gets the marks.</param>
    /// <returns>The counted work.</returns>
    long Mark(YearKind yearKind, ReadOnlySpan<int> initiallyDown, ReadOnlySpan<OutageEvent> events, Span<byte> doubts);
}
