using Reliability.Core.Work;

namespace Reliability.Core.Numerics;

/// <summary>The LDL' factors of a sparse symmetric matrix, eliminated in order of least degree.</summary>
/// <remarks>MathNet.Numerics has no sparse factorisation, and CSparse is under the LGPL.</remarks>
internal sealed class SparseLdl
{
    // The inverse of D, with 0 for a grounded unknown.
    private readonly double[] inversePivots;

    // L below the diagonal, by columns in the order of elimination.
    private readonly FactorEntry[] entries;

    /// <summary>Factorises a matrix.</summary>
    /// <param name="diagonal">Its diagonal. Overwritten.</param>
    /// <param name="neighbours">Each row's entries off the diagonal, by column. Overwritten.</param>
    /// <param name="grounded">Unknowns that are held at 0. They have no entries off the diagonal.</param>
    public SparseLdl(double[] diagonal, Dictionary<int, double>[] neighbours, bool[] grounded)
    {
        int size = diagonal.Length;
        PriorityQueue<int, long> queue = new();
        for (int row = 0; row < size; row++)
            queue.Enqueue(row, DegreeKey(row, neighbours));

        inversePivots = new double[size];
        bool[] isEliminated = new bool[size];
        List<FactorEntry> found = [];
        while (queue.TryDequeue(out int pivot, out long key))
        {
            // A row is queued again whenever its degree may have changed, and its older keys are skipped.
            if (isEliminated[pivot] || key != DegreeKey(pivot, neighbours))
                continue;

            Interruption.ThrowIfRequested();
            isEliminated[pivot] = true;
            inversePivots[pivot] = grounded[pivot] ? 0 : 1 / diagonal[pivot];
            foreach ((int row, double entry) in neighbours[pivot])
            {
                double multiplier = entry * inversePivots[pivot];
                found.Add(new FactorEntry(row, pivot, multiplier));
                diagonal[row] -= multiplier * entry;
                SubtractPivotRow(neighbours, row, pivot, multiplier);
                queue.Enqueue(row, DegreeKey(row, neighbours));
            }
        }
        entries = [.. found];
    }

    private readonly record struct FactorEntry(int Row, int Column, double Multiplier);

    /// <summary>The entries of L below the diagonal: what a solve costs.</summary>
    public int EntryCount => entries.Length;

    /// <summary>Replaces a right-hand side with the solution, by solving with L, D and L' in turn.</summary>
    public void Solve(Span<double> x)
    {
        Interruption.ThrowIfRequested();
        // Most columns have two or three entries, so a loop for each would mostly be mispredicted.
        ReadOnlySpan<FactorEntry> lower = entries;
        foreach (ref readonly FactorEntry entry in lower)
            x[entry.Row] -= entry.Multiplier * x[entry.Column];
        for (int i = 0; i < inversePivots.Length; i++)
            x[i] *= inversePivots[i];
        for (int k = lower.Length - 1; k >= 0; k--)
            x[lower[k].Column] -= lower[k].Multiplier * x[lower[k].Row];
    }

    /// <summary>Orders rows by degree, in the high half of the key, and then by number, in the low half.</summary>
    private static long DegreeKey(int row, Dictionary<int, double>[] neighbours) =>
        ((long)neighbours[row].Count << 32) | (uint)row;

    /// <summary>
    /// Takes a multiple of the pivot's row from another row, off the diagonal. That removes its entry in the pivot's
    /// column.
    /// </summary>
    private static void SubtractPivotRow(Dictionary<int, double>[] neighbours, int row, int pivot, double multiplier)
    {
        Dictionary<int, double> target = neighbours[row];
        target.Remove(pivot);
        foreach ((int column, double entry) in neighbours[pivot])
        {
            if (column != row)
                target[column] = target.GetValueOrDefault(column) - multiplier * entry;
        }
    }
}
