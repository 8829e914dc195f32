using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Reliability.Core.Numerics;

/// <summary>A matrix of 2 by 2, kept as its two columns.</summary>
internal record struct Tile2x2(Pair First, Pair Second) : ITile<Tile2x2, Pair>
{
    public readonly Tile2x2 Inverse()
    {
        double determinant = First[0] * Second[1] - First[1] * Second[0];
        double scale = 1 / determinant;
        Pair first = Vector128.Create(Second[1], -First[1]);
        Pair second = Vector128.Create(-Second[0], First[0]);
        return new(first * scale, second * scale);
    }

    public readonly Tile2x2 Times(in Tile2x2 other) => new(Times(other.First), Times(other.Second));

    public readonly Pair Times(Pair vector) => First * vector[0] + Second * vector[1];

    public void Add(Pair first, Pair second) => this = new(First + first, Second + second);

    public void SubtractProduct(in Tile2x2 left, in Tile2x2 right) =>
        Add(-left.Times(right.First), -left.Times(right.Second));

    public readonly void SubtractProductFrom(ref Pair total, Pair vector) => total -= Times(vector);
}
