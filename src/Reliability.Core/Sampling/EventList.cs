using System.Runtime.CompilerServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Gathers events in any order, and sorts them by time. It allocates only while it grows.</summary>
internal sealed class EventList
{
    private const int BucketsPerEvent = 4;

    // One is for a time that rounds to the very end, and one because each bucket is counted in the next one's entry.
    private const int SpareBuckets = 2;

    // For each set of lanes, given as bits, the shuffle that moves those lanes to the front of a pack.
    private static readonly Vector256<int>[] ShufflesToFront =
    [
        .. Enumerable.Range(0, 1 << Lanes.PackSize).Select(ShuffleToFront),
    ];

    // The events in the order in which they were added.
    private double[] times = [];
    private long[] codes = [];
    private int count;

    private OutageEvent[] sorted = [];
    private int[] bucketStarts = new int[SpareBuckets];

    /// <summary>
    /// The events, after <see cref="Sort"/>. Those at the same time keep the order in which they were added.
    /// </summary>
    public ReadOnlySpan<OutageEvent> Sorted => sorted.AsSpan(0, count);

    public void Clear() => count = 0;

    public void Add(OutageEvent next)
    {
        if (count == times.Length)
            Grow();
        times[count] = next.Time;
        codes[count] = next.Code;
        count++;
    }

    /// <summary>Adds the event of each true lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Pack lanes, Pack timeOfLane, Vector256<long> codeOfLane)
    {
        if (count + Lanes.PackSize > times.Length)
            Grow();

        // Whole packs are written, with the true lanes first. The other lanes land beyond the new count.
        int keptLanes = (int)lanes.ExtractMostSignificantBits();
        Vector256<int> shuffle = ShufflesToFront[keptLanes];
        Vector256.ShuffleNative(timeOfLane.AsInt32(), shuffle).AsDouble().CopyTo(times, count);
        Vector256.ShuffleNative(codeOfLane.AsInt32(), shuffle).AsInt64().CopyTo(codes, count);
        count += int.PopCount(keptLanes);
    }

    /// <summary>Sorts the events, which all lie between two hours.</summary>
    /// <remarks>
    /// They are spread evenly in time, so a counting sort into small buckets leaves almost nothing out of place, and an
    /// insertion sort does the rest.
    /// </remarks>
    public void Sort(int firstHour, int endHour)
    {
        Span<int> starts = bucketStarts.AsSpan(0, BucketsPerEvent * count + SpareBuckets);
        starts.Clear();
        double bucketsPerHour = (double)BucketsPerEvent * count / (endHour - firstHour);
        SortIntoBuckets(starts, firstHour, bucketsPerHour);

        Span<OutageEvent> events = sorted.AsSpan(0, count);
        for (int i = 1; i < events.Length; i++)
        {
            for (int j = i; j > 0 && events[j - 1].Time > events[j].Time; j--)
                (events[j - 1], events[j]) = (events[j], events[j - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SortIntoBuckets(Span<int> starts, double firstHour, double bucketsPerHour)
    {
        ReadOnlySpan<double> addedTimes = times.AsSpan(0, count);
        ReadOnlySpan<long> addedCodes = codes.AsSpan(0, addedTimes.Length);
        OutageEvent[] events = sorted;

        // Each bucket is counted in the next one's entry, so the running sum says where each bucket starts.
        foreach (double time in addedTimes)
            starts[BucketOf(time, firstHour, bucketsPerHour) + 1]++;
        int sum = 0;
        for (int bucket = 0; bucket < starts.Length; bucket++)
        {
            sum += starts[bucket];
            starts[bucket] = sum;
        }

        for (int i = 0; i < addedTimes.Length; i++)
        {
            ref int nextFree = ref starts[BucketOf(addedTimes[i], firstHour, bucketsPerHour)];
            events[nextFree++] = new OutageEvent(addedTimes[i], (int)addedCodes[i]);
        }
    }

    private void Grow()
    {
        int capacity = 2 * count + Lanes.PackSize;
        Array.Resize(ref times, capacity);
        Array.Resize(ref codes, capacity);
        sorted = new OutageEvent[capacity];
        bucketStarts = new int[BucketsPerEvent * capacity + SpareBuckets];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BucketOf(double time, double firstHour, double bucketsPerHour) =>
        double.ConvertToIntegerNative<int>((time - firstHour) * bucketsPerHour);

    /// <summary>The shuffle moves 32 bits at a time, so it names both halves of each lane.</summary>
    private static Vector256<int> ShuffleToFront(int keptLanes)
    {
        IEnumerable<int> halves = Enumerable.Range(0, 2 * Lanes.PackSize);
        return Vector256.Create([.. halves.OrderByDescending(half => IsKept(half / 2))]);

        bool IsKept(int lane) => (keptLanes & (1 << lane)) != 0;
    }
}
