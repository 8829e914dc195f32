namespace Reliability.Core.Numerics;

/// <summary>The LDL' factors of a sparse symmetric matrix, eliminated in order of least degree.</summary>
/// <remarks>MathNet.Numerics has no sparse factorisation, and CSparse is under the LGPL.</remarks>
internal sealed class SparseLdl
{
    private readonly double[] inversePivots;

    // L below the diagonal, by columns in the order of elimination.
    private readonly Entry[] entries;

    /// <param name="diagonal">Overwritten.</param>
    /// <param name="neighbours">Each row's entries off the diagonal, by column. Overwritten.</param>
    /// <param name="grounded">Unknowns that are held at 0. They have no entries off the diagonal.</param>
    public SparseLdl(double[] diagonal, Dictionary<int, double>[] neighbours, bool[] grounded)
    {
        int size = diagonal.Length;
        inversePivots = new double[size];
        List<Entry> found = [];

        // The degree is in the high half of a key and the row in the low half. A key whose degree is out of date is skipped.
        long Key(int row) => (long)neighbours[row].Count << 32 | (uint)row;
        PriorityQueue<int, long> queue = new();
        for (int row = 0; row < size; row++)
            queue.Enqueue(row, Key(row));

        bool[] eliminated = new bool[size];
        while (queue.TryDequeue(out int pivot, out long key))
        {
            if (eliminated[pivot] || key != Key(pivot))
                continue;
            eliminated[pivot] = true;
            double inverse = inversePivots[pivot] = grounded[pivot] ? 0 : 1 / diagonal[pivot];
            foreach ((int row, double entry) in neighbours[pivot])
            {
                double multiplier = entry * inverse;
                found.Add(new(row, pivot, multiplier));
                diagonal[row] -= multiplier * entry;
                neighbours[row].Remove(pivot);
                foreach ((int column, double other) in neighbours[pivot])
                {
                    if (column != row)
                        neighbours[row][column] = neighbours[row].GetValueOrDefault(column) - multiplier * other;
                }
                queue.Enqueue(row, Key(row));
            }
        }
        entries = [.. found];
    }

    private readonly record struct Entry(int Row, int Column, double Multiplier);

    /// <summary>The entries of L below the diagonal: what a solve costs.</summary>
    public int Entries => entries.Length;

    /// <summary>Replaces a right-hand side with the solution.</summary>
    public void Solve(Span<double> x)
    {
        // Most columns have two or three entries, so a loop for each would mostly be mispredicted.
        ReadOnlySpan<Entry> all = entries;
        foreach (ref readonly Entry entry in all)
            x[entry.Row] -= entry.Multiplier * x[entry.Column];
        for (int i = 0; i < inversePivots.Length; i++)
            x[i] *= inversePivots[i];
        for (int k = all.Length - 1; k >= 0; k--)
            x[all[k].Column] -= all[k].Multiplier * x[all[k].Row];
    }
}
