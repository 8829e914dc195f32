using System.Runtime.CompilerServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Gathers events in any order, and sorts them by time. It allocates only while it grows.</summary>
internal sealed class EventList
{
    private const int BucketsPerEvent = 4;

    // For each set of lanes, the shuffle of their halves that moves them to the front.
    private static readonly Vector256<int>[] TrueLanesFirst =
    [
        .. from kept in Enumerable.Range(0, 1 << Lanes.PackSize)
        select Vector256.Create([
            .. Enumerable.Range(0, 2 * Lanes.PackSize).OrderByDescending(half => kept >> half / 2 & 1),
        ]),
    ];

    private double[] times = [];
    private long[] codes = [];
    private OutageEvent[] sorted = [];
    private int[] bucketStarts = new int[2];
    private int count;

    /// <summary>After <see cref="Sort"/>. Events at the same time keep the order in which they were added.</summary>
    public ReadOnlySpan<OutageEvent> Sorted => sorted.AsSpan(0, count);

    public void Clear() => count = 0;

    public void Add(OutageEvent next)
    {
        if (count == times.Length)
            Grow();
        (times[count], codes[count]) = (next.Time, next.Code);
        count++;
    }

    /// <summary>Adds the event of each true lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Pack lanes, Pack timeOfLane, Vector256<long> codeOfLane)
    {
        if (count + Lanes.PackSize > times.Length)
            Grow();
        int kept = (int)lanes.ExtractMostSignificantBits();
        Vector256<int> order = TrueLanesFirst[kept];
        Vector256.ShuffleNative(timeOfLane.AsInt32(), order).AsDouble().CopyTo(times, count);
        Vector256.ShuffleNative(codeOfLane.AsInt32(), order).AsInt64().CopyTo(codes, count);
        count += int.PopCount(kept);
    }

    /// <summary>Events are spread evenly in time, so a counting sort into small buckets leaves almost nothing out of place.</summary>
    public void Sort(int first, int end)
    {
        Span<int> starts = bucketStarts.AsSpan(0, BucketsPerEvent * count + 2);
        starts.Clear();
        Distribute(starts, first, (double)BucketsPerEvent * count / (end - first));

        Span<OutageEvent> ordered = sorted.AsSpan(0, count);
        for (int i = 1; i < ordered.Length; i++)
        {
            for (int j = i; j > 0 && ordered[j - 1].Time > ordered[j].Time; j--)
                (ordered[j - 1], ordered[j]) = (ordered[j], ordered[j - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Distribute(Span<int> starts, double from, double bucketsPerHour)
    {
        ReadOnlySpan<double> when = times.AsSpan(0, count);
        ReadOnlySpan<long> what = codes.AsSpan(0, when.Length);
        OutageEvent[] ordered = sorted;
        foreach (double time in when)
            starts[double.ConvertToIntegerNative<int>((time - from) * bucketsPerHour) + 1]++;
        for (int bucket = 0, sum = 0; bucket < starts.Length; bucket++)
            starts[bucket] = sum += starts[bucket];
        for (int i = 0; i < when.Length; i++)
            ordered[starts[double.ConvertToIntegerNative<int>((when[i] - from) * bucketsPerHour)]++] = new(
                when[i],
                (int)what[i]
            );
    }

    private void Grow()
    {
        Array.Resize(ref times, 2 * count + Lanes.PackSize);
        Array.Resize(ref codes, times.Length);
        (sorted, bucketStarts) = (new OutageEvent[times.Length], new int[BucketsPerEvent * times.Length + 2]);
    }
}
