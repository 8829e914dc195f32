namespace Reliability.Core.Numerics;

/// <summary>Compares arrays by their elements, so that an array can be a key.</summary>
internal sealed class ArrayComparer<T> : IEqualityComparer<T[]>
    where T : IEquatable<T>
{
    public static readonly ArrayComparer<T> Instance = new();

    public bool Equals(T[]? x, T[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(T[] array)
    {
        HashCode hash = default;
        foreach (T element in array)
            hash.Add(element);
        return hash.ToHashCode();
    }
}
