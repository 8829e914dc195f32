using System.Runtime.CompilerServices;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Reliability.Core.Numerics;

/// <summary>A matrix of 4 by 4, kept as its columns, so that an entry is <c>tile[column][row]</c>.</summary>
[InlineArray(Size)]
internal struct Tile4x4 : ITile<Tile4x4, Quad>
{
    private const int Size = 4;

    // Two diagonal entries are too weak to pivot on if their product is below this share of their coupling squared.
    private const double WeakPivotShare = 1e-3;

    private Quad firstColumn;

    public static Tile4x4 Identity { get; } = NewIdentity();

    /// <summary>Gauss-Jordan elimination on the columns. The pivot of each row is its largest entry.</summary>
    public readonly Tile4x4 Inverse()
    {
        Tile4x4 reduced = this;
        Tile4x4 inverse = Identity;
        for (int row = 0; row < Size; row++)
        {
            int largest = row;
            for (int column = row + 1; column < Size; column++)
            {
                if (Math.Abs(reduced[column][row]) > Math.Abs(reduced[largest][row]))
                    largest = column;
            }
            double scale = 1 / reduced[largest][row];
            Quad pivot = reduced[largest] * scale;
            Quad pivotOfInverse = inverse[largest] * scale;

            // The pivot's column changes places with the one on the diagonal, and is put there last.
            reduced[largest] = reduced[row];
            inverse[largest] = inverse[row];
            for (int column = 0; column < Size; column++)
            {
                double factor = reduced[column][row];
                reduced[column] -= pivot * factor;
                inverse[column] -= pivotOfInverse * factor;
            }
            reduced[row] = pivot;
            inverse[row] = pivotOfInverse;
        }
        return inverse;
    }

    /// <summary>Counts the negative eigenvalues of a symmetric tile, which has as many negative pivots.</summary>
    /// <remarks>
    /// It eliminates on the diagonal. Where that is too weak a pivot, it first adds a share of the most strongly
    /// coupled row and column to the pivot's own.
    /// </remarks>
    public readonly int NegativeEigenvalues()
    {
        Tile4x4 rest = this;
        int negatives = 0;
        for (int step = 0; step < Size; step++)
        {
            int partner = step;
            for (int row = step + 1; row < Size; row++)
            {
                if (Math.Abs(rest[step][row]) > Math.Abs(rest[step][partner]))
                    partner = row;
            }
            Quad pivotColumn = rest[step];
            double pivot = pivotColumn[step];
            double coupling = pivotColumn[partner];
            double partnerDiagonal = rest[partner][partner];
            bool isWeak = Math.Abs(pivot * partnerDiagonal) < WeakPivotShare * coupling * coupling;
            if (isWeak && partner != step)
            {
                double share = Math.CopySign(Math.Min(1, Math.Abs(coupling / partnerDiagonal)), coupling);
                pivot += share * (2 * coupling + share * partnerDiagonal);
                pivotColumn += rest[partner] * share;
            }
            negatives += pivot < 0 ? 1 : 0;
            for (int column = step + 1; column < Size; column++)
                rest[column] -= pivotColumn * (pivotColumn[column] / pivot);
        }
        return negatives;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Tile4x4 Times(in Tile4x4 other)
    {
        Tile4x4 product = default;
        for (int column = 0; column < Size; column++)
            product[column] = Times(other[column]);
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Quad Times(Quad vector) =>
        this[0] * vector[0] + this[1] * vector[1] + (this[2] * vector[2] + this[3] * vector[3]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SubtractProduct(in Tile4x4 left, in Tile4x4 right)
    {
        for (int column = 0; column < Size; column++)
            this[column] -= left.Times(right[column]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void SubtractProductFrom(ref Quad total, Quad vector) => total -= Times(vector);

    private static Tile4x4 NewIdentity()
    {
        Tile4x4 identity = default;
        for (int column = 0; column < Size; column++)
            identity[column] = Quad.Zero.WithElement(column, 1);
        return identity;
    }
}
