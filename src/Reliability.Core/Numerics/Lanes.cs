using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Reliability.Core.Numerics;

/// <summary>Numbers in whole, aligned packs of four, with the SIMD loops of the hot path. The padding starts at 0.</summary>
/// <remarks>
/// A pack has four lanes on every processor, and no multiply is fused, so every machine gets the same bits. Eight
/// would suit AVX-512, but are slow where it is missing.
/// An operation covers this vector's length; its other operands may be longer.
/// </remarks>
internal readonly struct Lanes
{
    public const int PackSize = 4;

    private readonly double[] store;
    private readonly int start;

    public Lanes(int length)
    {
        // Pinned, so that each pack stays within one cache line.
        store = GC.AllocateArray<double>(Padded(length) + PackSize, pinned: true);
        start =
            (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(store, 0) & (PackSize * sizeof(double) - 1)) / sizeof(double);
        Length = Padded(length);
    }

    private Lanes(double[] store, int start, int length) => (this.store, this.start, Length) = (store, start, length);

    public int Length { get; }

    public bool Exists => store is not null;

    public Span<double> Span => MemoryMarshal.CreateSpan(ref First, Length);

    public Span<Pack> Packs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Pack>(ref First), Length >>> 2);
    }

    private ref double First => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(store), start);

    public ref double this[int index] => ref store[start + index];

    public static int Padded(int length) => (length + PackSize - 1) & -PackSize;

    /// <summary>A view of some whole packs.</summary>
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
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = xs[i];
    }

    /// <summary>Becomes a * x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, Lanes x)
    {
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = xs[i] * a;
    }

    /// <summary>Becomes a * x + b * y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double a, Lanes x, double b, Lanes y)
    {
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length],
            ys = y.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] = xs[i] * a + ys[i] * b;
    }

    /// <summary>Adds a * x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double a, Lanes x)
    {
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += xs[i] * a;
    }

    /// <summary>Adds factors[k] * terms[k] for each k of which. Four go in one pass, since a pass must wait for the stores of the one before.</summary>
    public void Add(ReadOnlySpan<int> which, ReadOnlySpan<double> factors, ReadOnlySpan<Lanes> terms)
    {
        Span<Pack> target = Packs;
        int k = 0;
        for (; k + 4 <= which.Length; k += 4)
        {
            Span<Pack> ws = terms[which[k]].Packs[..target.Length],
                xs = terms[which[k + 1]].Packs[..target.Length],
                ys = terms[which[k + 2]].Packs[..target.Length],
                zs = terms[which[k + 3]].Packs[..target.Length];
            (Pack a, Pack b, Pack c, Pack d) = (
                Vector256.Create(factors[which[k]]),
                Vector256.Create(factors[which[k + 1]]),
                Vector256.Create(factors[which[k + 2]]),
                Vector256.Create(factors[which[k + 3]])
            );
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
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length],
            ys = y.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += xs[i] * a * ys[i];
    }

    /// <summary>Adds |a * x + b * y|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSize(double a, Lanes x, double b, Lanes y)
    {
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length],
            ys = y.Packs[..target.Length];
        for (int i = 0; i < target.Length; i++)
            target[i] += Vector256.Abs(xs[i] * a + ys[i] * b);
    }

    /// <summary>Becomes |x| wherever that is larger.</summary>
    public void RaiseToSizeOf(Lanes x)
    {
        Span<Pack> target = Packs,
            xs = x.Packs[..target.Length];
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
        Span<Pack> own = Packs,
            xs = x.Packs[..own.Length];
        Pack sum = Pack.Zero;
        for (int i = 0; i < own.Length; i++)
            sum += own[i] * xs[i];
        return Total(sum);
    }

    /// <summary>Whether |a * x + b * y| is within these limits everywhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Bound(double a, Lanes x, double b, Lanes y)
    {
        Span<Pack> limits = Packs,
            xs = x.Packs[..limits.Length],
            ys = y.Packs[..limits.Length];
        Pack room = Pack.Zero;
        for (int i = 0; i < limits.Length; i++)
            room = Vector256.MinNative(room, limits[i] - Vector256.Abs(xs[i] * a + ys[i] * b));
        return Vector256.EqualsAll(room, Pack.Zero);
    }

    /// <summary>The first index from <paramref name="first"/> on at which |x| is not within these limits, or -1.</summary>
    public int NextExcess(Lanes x, int first = 0)
    {
        Span<Pack> limits = Packs,
            xs = x.Packs[..limits.Length];
        for (int i = first >>> 2, skipped = first & 3; i < limits.Length; i++, skipped = 0)
        {
            uint excess =
                (~Vector256.LessThanOrEqual(Vector256.Abs(xs[i]), limits[i]).ExtractMostSignificantBits() & 0xF)
                >> skipped
                << skipped;
            if (excess != 0)
                return i * PackSize + (int)uint.TrailingZeroCount(excess);
        }
        return -1;
    }

    /// <summary>The largest |value| as a share of its limit. A limit of 0 is padding.</summary>
    public double LargestShareOf(Lanes limits)
    {
        Span<Pack> own = Packs,
            bounds = limits.Packs[..own.Length];
        Pack largest = Pack.Zero;
        for (int i = 0; i < own.Length; i++)
            largest = Vector256.MaxNative(
                largest,
                Vector256.Abs(own[i]) / Vector256.MaxNative(bounds[i], Vector256.Create(1e-9))
            );
        return -Least(-largest);
    }

    /// <summary>The first index of the least value, or -1 if all are infinite.</summary>
    public int IndexOfLeast()
    {
        Span<Pack> packs = Packs;
        Pack least = Vector256.Create(double.PositiveInfinity);
        foreach (Pack pack in packs)
            least = Vector256.MinNative(least, pack);
        double value = Least(least);
        for (int i = 0; value < double.PositiveInfinity && i < packs.Length; i++)
        {
            if (
                Vector256.Equals(packs[i], Vector256.Create(value)).ExtractMostSignificantBits() is not 0 and uint found
            )
                return i * PackSize + (int)uint.TrailingZeroCount(found);
        }
        return -1;
    }

    /// <summary>The sum of a pack's lanes, always in the same order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Total(Pack pack)
    {
        Vector128<double> two = pack.GetLower() + pack.GetUpper();
        return two[0] + two[1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Least(Pack pack)
    {
        Vector128<double> two = Vector128.MinNative(pack.GetLower(), pack.GetUpper());
        return double.MinNative(two[0], two[1]);
    }
}

/// <summary>The indices of the true lanes of one pack's comparison, for a foreach.</summary>
internal struct TrueLanes(int pack, Pack comparison)
{
    private uint bits = comparison.ExtractMostSignificantBits();

    public int Current { get; private set; }

    public readonly TrueLanes GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (bits == 0)
            return false;
        Current = pack * Lanes.PackSize + (int)uint.TrailingZeroCount(bits);
        bits &= bits - 1;
        return true;
    }
}
