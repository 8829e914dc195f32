using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Reliability.Core.Numerics;

/// <summary>
/// A vector of numbers in whole, aligned packs of four, with the SIMD loops of the hot path. The padding starts at 0.
/// </summary>
/// <remarks>
/// A pack has four lanes on every processor, and no multiply is fused, so every machine gets the same bits. Eight
/// would suit AVX-512, but are slow where it is missing.
/// An operation covers this vector's length; its other operands may be longer.
/// </remarks>
internal readonly struct Lanes
{
    public const int PackSize = 4;

    // An index shifted right by this is the number of its pack.
    private const int PackShift = 2;
    private const int PackBytes = PackSize * sizeof(double);

    // A comparison of two packs gives one bit for each lane.
    private const uint AllLanes = (1 << PackSize) - 1;

    private readonly double[] store;
    private readonly int start;

    public Lanes(int length)
    {
        Length = Padded(length);

        // The array is pinned, and has a spare pack so that the vector can start on a multiple of a pack's size. Each
        // pack then stays within one cache line.
        store = GC.AllocateArray<double>(Length + PackSize, pinned: true);
        nint address = Marshal.UnsafeAddrOfPinnedArrayElement(store, 0);
        int bytesToSkip = (int)(-address & (PackBytes - 1));
        start = bytesToSkip / sizeof(double);
    }

    private Lanes(double[] store, int start, int length)
    {
        this.store = store;
        this.start = start;
        Length = length;
    }

    /// <summary>With the padding, so a multiple of <see cref="PackSize"/>.</summary>
    public int Length { get; }

    /// <summary>False for the default value, which has no numbers behind it.</summary>
    public bool Exists => store is not null;

    public Span<double> Span => MemoryMarshal.CreateSpan(ref First, Length);

    public Span<Pack> Packs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Pack>(ref First), Length >>> PackShift);
    }

    private ref double First => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(store), start);

    public ref double this[int index] => ref store[start + index];

    /// <summary>A length rounded up to whole packs.</summary>
    public static int Padded(int length) => (length + PackSize - 1) & -PackSize;

    /// <summary>A view of some whole packs. Slicing the span checks that they lie within this vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Slice(int first, int length) => new(store, start + first, Span.Slice(first, length).Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        foreach (ref Pack pack in Packs)
            pack = Pack.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Lanes x)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = xs[i];
    }

    /// <summary>Becomes a * x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, Lanes x)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = xs[i] * a;
    }

    /// <summary>Becomes a * x + b * y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, Lanes x, double b, Lanes y)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        Span<Pack> ys = y.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = xs[i] * a + ys[i] * b;
    }

    /// <summary>Adds a * x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, Lanes x)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += xs[i] * a;
    }

    /// <summary>Adds factors[k] * terms[k] for each k in <paramref name="which"/>.</summary>
    /// <remarks>Four terms go in one pass, since each pass must wait for the one before to write its results.</remarks>
    public void Add(ReadOnlySpan<int> which, ReadOnlySpan<double> factors, ReadOnlySpan<Lanes> terms)
    {
        Span<Pack> target = Packs;
        int k = 0;
        for (; k + 4 <= which.Length; k += 4)
        {
            Span<Pack> ws = terms[which[k]].Packs[..target.Length];
            Span<Pack> xs = terms[which[k + 1]].Packs[..target.Length];
            Span<Pack> ys = terms[which[k + 2]].Packs[..target.Length];
            Span<Pack> zs = terms[which[k + 3]].Packs[..target.Length];
            Pack a = Vector256.Create(factors[which[k]]);
            Pack b = Vector256.Create(factors[which[k + 1]]);
            Pack c = Vector256.Create(factors[which[k + 2]]);
            Pack d = Vector256.Create(factors[which[k + 3]]);
            for (int i = 0; i < target.Length; i++)
                target[i] += ws[i] * a + xs[i] * b + (ys[i] * c + zs[i] * d);
        }
        for (; k < which.Length; k++)
            Add(factors[which[k]], terms[which[k]]);
    }

    /// <summary>Adds a * x * y, lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, Lanes x, Lanes y)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        Span<Pack> ys = y.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += xs[i] * a * ys[i];
    }

    /// <summary>Adds |a * x|.</summary>
    public void AddSize(double a, Lanes x)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += Vector256.Abs(xs[i] * a);
    }

    /// <summary>Adds |a * x + b * y|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSize(double a, Lanes x, double b, Lanes y)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        Span<Pack> ys = y.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += Vector256.Abs(xs[i] * a + ys[i] * b);
    }

    /// <summary>Becomes x wherever that is less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LowerTo(Lanes x)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = Vector256.MinNative(target[i], xs[i]);
    }

    /// <summary>Becomes |x| wherever that is larger.</summary>
    public void RaiseToSizeOf(Lanes x)
    {
        Span<Pack> target = Packs;
        Span<Pack> xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = Vector256.Max(target[i], Vector256.Abs(xs[i]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum()
    {
        Pack sum = Pack.Zero;
        foreach (Pack pack in Packs)
            sum += pack;
        return Total(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Lanes x)
    {
        Span<Pack> own = Packs;
        Span<Pack> xs = x.Packs[..own.Length];
        Pack sum = Pack.Zero;
        for (int i = 0; i < own.Length; i++)
            sum += own[i] * xs[i];
        return Total(sum);
    }

    /// <summary>Whether |a * x + b * y| is within these limits everywhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Bound(double a, Lanes x, double b, Lanes y)
    {
        Span<Pack> limits = Packs;
        Span<Pack> xs = x.Packs[..limits.Length];
        Span<Pack> ys = y.Packs[..limits.Length];

        // The least room falls below 0 only if some limit is exceeded.
        Pack leastRoom = Pack.Zero;
        for (int i = 0; i < limits.Length; i++)
            leastRoom = Vector256.MinNative(leastRoom, limits[i] - Vector256.Abs(xs[i] * a + ys[i] * b));
        return Vector256.EqualsAll(leastRoom, Pack.Zero);
    }

    /// <summary>
    /// The first index from <paramref name="first"/> on at which |x| is not within these limits, or -1.
    /// </summary>
    public int NextExcess(Lanes x, int first = 0)
    {
        Span<Pack> limits = Packs;
        Span<Pack> xs = x.Packs[..limits.Length];

        // In the first pack, the search leaves out the lanes before the first index.
        uint searched = AllLanes & (AllLanes << (first & (PackSize - 1)));
        for (int i = first >>> PackShift; i < limits.Length; i++)
        {
            uint within = Vector256.LessThanOrEqual(Vector256.Abs(xs[i]), limits[i]).ExtractMostSignificantBits();
            uint excess = searched & ~within;
            if (excess != 0)
                return i * PackSize + (int)uint.TrailingZeroCount(excess);
            searched = AllLanes;
        }
        return -1;
    }

    /// <summary>The largest |value| as a share of its limit. A limit of 0 is padding.</summary>
    public double LargestShareOf(Lanes limits)
    {
        // This keeps the padding from dividing 0 by 0.
        const double LeastLimit = 1e-9;

        Span<Pack> own = Packs;
        Span<Pack> bounds = limits.Packs[..own.Length];
        Pack largest = Pack.Zero;
        for (int i = 0; i < own.Length; i++)
        {
            Pack limit = Vector256.MaxNative(bounds[i], Vector256.Create(LeastLimit));
            largest = Vector256.MaxNative(largest, Vector256.Abs(own[i]) / limit);
        }
        return -Least(-largest);
    }

    /// <summary>The first index of the least value, or -1 if all are infinite.</summary>
    public int IndexOfLeast()
    {
        Span<Pack> packs = Packs;
        Pack leastOfLane = Vector256.Create(double.PositiveInfinity);
        foreach (Pack pack in packs)
            leastOfLane = Vector256.MinNative(leastOfLane, pack);

        double least = Least(leastOfLane);
        if (least == double.PositiveInfinity)
            return -1;

        for (int i = 0; i < packs.Length; i++)
        {
            uint found = Vector256.Equals(packs[i], Vector256.Create(least)).ExtractMostSignificantBits();
            if (found != 0)
                return i * PackSize + (int)uint.TrailingZeroCount(found);
        }
        return -1;
    }

    /// <summary>The sum of a pack's lanes, always in the same order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Total(Pack pack)
    {
        Vector128<double> pairs = pack.GetLower() + pack.GetUpper();
        return pairs[0] + pairs[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Least(Pack pack)
    {
        Vector128<double> pairs = Vector128.MinNative(pack.GetLower(), pack.GetUpper());
        return double.MinNative(pairs[0], pairs[1]);
    }
}
