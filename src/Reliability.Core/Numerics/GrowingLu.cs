namespace Reliability.Core.Numerics;

/// <summary>The LU factors of a small matrix that gains and loses its last row and column. It needs no pivoting.</summary>
internal sealed class GrowingLu
{
    // Row i of L is lower[i], and column i of U is upper[i]. Both stop before the diagonal.
    private double[][] lower = [],
        upper = [];
    private double[] inversePivots = [];

    /// <summary>Lower it to drop the last rows and columns.</summary>
    public int Size { get; set; }

    /// <summary>Adds a row and a column, given up to the diagonal, and returns their pivot.</summary>
    public double Add(ReadOnlySpan<double> row, ReadOnlySpan<double> column, double diagonal)
    {
        if (Size == lower.Length)
            (lower, upper, inversePivots) = (
                [.. lower, new double[Size]],
                [.. upper, new double[Size]],
                [.. inversePivots, 0]
            );
        (double[] newRow, double[] newColumn) = (lower[Size], upper[Size]);
        for (int i = 0; i < Size; i++)
        {
            newColumn[i] = column[i] - Dot(lower[i], newColumn);
            newRow[i] = (row[i] - Dot(upper[i], newRow)) * inversePivots[i];
            diagonal -= newRow[i] * newColumn[i];
        }
        inversePivots[Size++] = 1 / diagonal;
        return diagonal;
    }

    /// <summary>Holds the last unknown at 0, and so takes its equation out.</summary>
    public void IgnoreLast() => inversePivots[Size - 1] = 0;

    /// <summary>Replaces a right-hand side with the solution.</summary>
    public void Solve(Span<double> x)
    {
        for (int i = 0; i < Size; i++)
            x[i] -= Dot(lower[i], x);
        for (int i = Size - 1; i >= 0; i--)
            Subtract(x[i] *= inversePivots[i], upper[i], x);
    }

    /// <summary>As <see cref="Solve"/>, for the transposed matrix.</summary>
    public void SolveTransposed(Span<double> x)
    {
        for (int i = 0; i < Size; i++)
            x[i] = (x[i] - Dot(upper[i], x)) * inversePivots[i];
        for (int i = Size - 1; i > 0; i--)
            Subtract(x[i], lower[i], x);
    }

    private static double Dot(double[] entries, ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < entries.Length; i++)
            sum += entries[i] * x[i];
        return sum;
    }

    private static void Subtract(double factor, double[] entries, Span<double> x)
    {
        for (int i = 0; i < entries.Length; i++)
            x[i] -= factor * entries[i];
    }
}
