using System.Runtime.CompilerServices;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Reliability.Core.Numerics;

/// <summary>A matrix of 4 by 4, as its columns.</summary>
[InlineArray(4)]
internal struct Block4 : IBlock<Block4, Quad>
{
    private Quad column;

    public static Block4 Identity { get; } = Diagonal(Quad.One);

    public static Block4 Diagonal(Quad values)
    {
        Block4 block = default;
        for (int k = 0; k < 4; k++)
            block[k] = Quad.Zero.WithElement(k, values[k]);
        return block;
    }

    /// <summary>Gauss-Jordan elimination on the columns, each time with the largest entry of the row as the pivot.</summary>
    public readonly Block4 Inverse()
    {
        (Block4 left, Block4 inverse) = (this, Identity);
        for (int row = 0; row < 4; row++)
        {
            int best = row;
            for (int k = row + 1; k < 4; k++)
                best = Math.Abs(left[k][row]) > Math.Abs(left[best][row]) ? k : best;
            double scale = 1 / left[best][row];
            (Quad pivot, Quad ofInverse) = (left[best] * scale, inverse[best] * scale);
            (left[best], inverse[best]) = (left[row], inverse[row]);
            for (int k = 0; k < 4; k++)
            {
                double factor = left[k][row];
                left[k] -= pivot * factor;
                inverse[k] -= ofInverse * factor;
            }
            (left[row], inverse[row]) = (pivot, ofInverse);
        }
        return inverse;
    }

    /// <summary>For a symmetric block. It eliminates on the diagonal, after adding two rows together where that is too weak a pivot.</summary>
    public readonly int NegativeEigenvalues()
    {
        (Block4 rest, int negatives) = (this, 0);
        for (int k = 0; k < 4; k++)
        {
            int other = k;
            for (int i = k + 1; i < 4; i++)
                other = Math.Abs(rest[k][i]) > Math.Abs(rest[k][other]) ? i : other;
            Quad pivot = rest[k];
            double size = pivot[k];
            if (Math.Abs(size * rest[other][other]) < 1e-3 * pivot[other] * pivot[other] && other != k)
            {
                double share = Math.CopySign(Math.Min(1, Math.Abs(pivot[other] / rest[other][other])), pivot[other]);
                size += share * (2 * pivot[other] + share * rest[other][other]);
                pivot += rest[other] * share;
            }
            negatives += size < 0 ? 1 : 0;
            for (int i = k + 1; i < 4; i++)
                rest[i] -= pivot * (pivot[i] / size);
        }
        return negatives;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Block4 Times(in Block4 other)
    {
        Block4 product = default;
        for (int k = 0; k < 4; k++)
            product[k] = Times(other[k]);
        return product;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Quad Times(Quad vector) =>
        this[0] * vector[0] + this[1] * vector[1] + (this[2] * vector[2] + this[3] * vector[3]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(in Block4 left, in Block4 right)
    {
        for (int k = 0; k < 4; k++)
            this[k] -= left.Times(right[k]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void SubtractFrom(ref Quad total, Quad vector) => total -= Times(vector);
}
