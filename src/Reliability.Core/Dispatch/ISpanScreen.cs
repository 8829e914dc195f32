using Reliability.Core.Model;

namespace Reliability.Core.Dispatch;

/// <summary>
/// Proves most spans of a year served in one pass over its events. A span is the time between two events. Safe for many
/// threads.
/// </summary>
internal interface ISpanScreen
{
    /// <summary>The counted work of each event.</summary>
    int EventWork { get; }

    /// <summary>Marks the span before each event, and the one after the last, with 0 if its load is served.</summary>
    /// <param name="yearKind">The kind of year.</param>
    /// <param name="initiallyDown">The components that are down when it begins.</param>
    /// <param name="events">Its failures and repairs, in order.</param>
    /// <param name="peaksMw">Room for a number for each span.</param>
    /// <param name="doubts">Gets the marks.</param>
    void Mark(
        YearKind yearKind,
        ReadOnlySpan<int> initiallyDown,
        ReadOnlySpan<OutageEvent> events,
        Span<double> peaksMw,
        Span<byte> doubts
    );
}
