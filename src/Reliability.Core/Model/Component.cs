using System.Collections.Immutable;
using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>One cause of outage, which comes and goes on its own: at random, or by the calendar.</summary>
/// <param name="Name">Unique in its grid.</param>
/// <param name="Outage">Null if it never comes at random.</param>
internal sealed record Component(string Name, OutageModel? Outage)
{
    public const int NoUnit = -1;

    /// <summary>The hash of its name, from which its random stream is made.</summary>
    public ulong Key { get; } = RandomStream.Hash(Name);

    public double Unavailability { get; } = Outage?.Unavailability ?? 0;

    /// <summary>How often it fails at random in the long run, which is also how often it is repaired.</summary>
    public double FailuresPerHour => Outage is null ? 0 : Unavailability / Outage.MttrHours;

    /// <summary>The unit that it affects, or <see cref="NoUnit"/>.</summary>
    public int Unit { get; init; } = NoUnit;

    /// <summary>What it takes from that unit. Of several causes at once, the largest counts.</summary>
    public double LostMw { get; init; }

    /// <summary>The lines that it takes out, with DC links numbered after the last line.</summary>
    public int[] Lines { get; init; } = [];

    /// <summary>The hours in which it is down as planned.</summary>
    public ImmutableArray<HourRange> Schedule { get; init; } = [];

    /// <summary>
    /// The time-limited resource or store that it takes out, with stores numbered last; null for none.
    /// </summary>
    public int? Resource { get; init; }

    public required ComponentKind Kind { get; init; }

    /// <summary>What results call it. A farm's units after the first are numbered.</summary>
    public required string Label { get; init; }

    /// <summary>Whether the study's settings made it up, so that no table of the input lists it.</summary>
    public bool IsAdded { get; init; }

    public bool IsGeneration => Unit != NoUnit;

    public bool IsTransmission => Lines.Length > 0;

    public bool IsScheduledAt(int hour)
    {
        foreach (HourRange range in Schedule)
        {
            if (range.Contains(hour))
                return true;
        }
        return false;
    }
}
