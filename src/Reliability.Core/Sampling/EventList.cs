using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Gathers events in any order, and sorts them by time. It allocates only while it grows.</summary>
internal sealed class EventList
{
    private const int BucketsPerEvent = 4;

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
    public void Add(Pack lanes, Pack timeOfLane, Vector512<long> codeOfLane)
    {
        if (!Avx512F.IsSupported)
        {
            foreach (int lane in new TrueLanes(0, lanes))
                Add(new(timeOfLane[lane], (int)codeOfLane[lane]));
            return;
        }
        if (count + Lanes.PackSize > times.Length)
            Grow();
        Avx512F.Compress(Pack.Zero, lanes, timeOfLane).CopyTo(times, count);
        Avx512F.Compress(Vector512<long>.Zero, lanes.AsInt64(), codeOfLane).CopyTo(codes, count);
        count += (int)ulong.PopCount(lanes.ExtractMostSignificantBits());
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
            ordered[starts[double.ConvertToIntegerNative<int>((when[i] - from) * bucketsPerHour)]++] = new(when[i], (int)what[i]);
    }

    private void Grow()
    {
        Array.Resize(ref times, 2 * count + Lanes.PackSize);
        Array.Resize(ref codes, times.Length);
        (sorted, bucketStarts) = (new OutageEvent[times.Length], new int[BucketsPerEvent * times.Length + 2]);
    }
}
