namespace Reliability.Core.Numerics;

/// <summary>
/// The LU factors of a small matrix that gains and loses its last row and column. It needs no pivoting.
/// </summary>
internal sealed class GrowingLu
{
    // Both stop before the diagonal. Those past the present size are kept as room for later.
    private double[][] rowsOfL = [];
    private double[][] columnsOfU = [];
    private double[] inversePivots = [];

    public int Size { get; private set; }

    /// <summary>Adds a row and a column, given up to the diagonal, and returns their pivot.</summary>
    public double Add(ReadOnlySpan<double> row, ReadOnlySpan<double> column, double diagonal)
    {
        if (Size == rowsOfL.Length)
            Grow();

        double[] newRow = rowsOfL[Size];
        double[] newColumn = columnsOfU[Size];
        double pivot = diagonal;
        for (int i = 0; i < Size; i++)
        {
            newColumn[i] = column[i] - Dot(rowsOfL[i], newColumn);
            newRow[i] = (row[i] - Dot(columnsOfU[i], newRow)) * inversePivots[i];
            pivot -= newRow[i] * newColumn[i];
        }
        inversePivots[Size] = 1 / pivot;
        Size++;
        return pivot;
    }

    /// <summary>Drops the last row and column.</summary>
    public void RemoveLast() => Size--;

    /// <summary>Holds the last unknown at 0, and so takes its equation out.</summary>
    public void IgnoreLast() => inversePivots[Size - 1] = 0;

    /// <summary>Replaces a right-hand side with the solution.</summary>
    public void Solve(Span<double> x)
    {
        for (int i = 0; i < Size; i++)
            x[i] -= Dot(rowsOfL[i], x);
        for (int i = Size - 1; i >= 0; i--)
        {
            x[i] *= inversePivots[i];
            Subtract(x[i], columnsOfU[i], x);
        }
    }

    /// <summary>As <see cref="Solve"/>, for the transposed matrix.</summary>
    public void SolveTransposed(Span<double> x)
    {
        for (int i = 0; i < Size; i++)
            x[i] = (x[i] - Dot(columnsOfU[i], x)) * inversePivots[i];
        for (int i = Size - 1; i > 0; i--)
            Subtract(x[i], rowsOfL[i], x);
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

    private void Grow()
    {
        rowsOfL = [.. rowsOfL, new double[Size]];
        columnsOfU = [.. columnsOfU, new double[Size]];
        inversePivots = [.. inversePivots, 0];
    }
}
