namespace Reliability.Core.Numerics;

/// <summary>The LDL' factors of a sparse symmetric matrix, eliminated in order of least degree.</summary>
/// <remarks>MathNet.Numerics has no sparse factorisation, and CSparse is under the LGPL.</remarks>
internal sealed class SparseLdl
{
    private readonly int[] order;
    private readonly double[] inversePivots;
    private readonly int[] columnEnds;
    private readonly int[] rows;
    private readonly double[] multipliers;

    /// <param name="diagonal">Overwritten.</param>
    /// <param name="neighbours">Each row's entries off the diagonal, by column. Overwritten.</param>
    /// <param name="grounded">Unknowns that are held at 0. They have no entries off the diagonal.</param>
    public SparseLdl(double[] diagonal, Dictionary<int, double>[] neighbours, bool[] grounded)
    {
        int size = diagonal.Length;
        order = new int[size];
        inversePivots = new double[size];
        columnEnds = new int[size];
        List<int> rowList = [];
        List<double> multiplierList = [];

        // The degree is in the high half of a key and the row in the low half. A key whose degree is out of date is skipped.
        long Key(int row) => (long)neighbours[row].Count << 32 | (uint)row;
        PriorityQueue<int, long> queue = new();
        for (int row = 0; row < size; row++)
            queue.Enqueue(row, Key(row));

        bool[] eliminated = new bool[size];
        for (int step = 0; step < size && queue.TryDequeue(out int pivot, out long key);)
        {
            if (eliminated[pivot] || key != Key(pivot))
                continue;
            eliminated[pivot] = true;
            double inverse = grounded[pivot] ? 0 : 1 / diagonal[pivot];
            foreach ((int row, double entry) in neighbours[pivot])
            {
                double multiplier = entry * inverse;
                rowList.Add(row);
                multiplierList.Add(multiplier);
                diagonal[row] -= multiplier * entry;
                neighbours[row].Remove(pivot);
                foreach ((int column, double other) in neighbours[pivot])
                {
                    if (column != row)
                        neighbours[row][column] = neighbours[row].GetValueOrDefault(column) - multiplier * other;
                }
                queue.Enqueue(row, Key(row));
            }
            (order[step], inversePivots[step], columnEnds[step]) = (pivot, inverse, rowList.Count);
            step++;
        }
        rows = [.. rowList];
        multipliers = [.. multiplierList];
    }

    /// <summary>The entries of L below the diagonal: what a solve costs.</summary>
    public int Entries => rows.Length;

    /// <summary>Replaces a right-hand side with the solution.</summary>
    public void Solve(Span<double> x)
    {
        ReadOnlySpan<int> row = rows, ends = columnEnds;
        ReadOnlySpan<double> multiplier = multipliers;
        for (int step = 0, k = 0; step < ends.Length; step++)
        {
            double value = x[order[step]];
            for (k = value == 0 ? ends[step] : k; k < ends[step]; k++)
                x[row[k]] -= multiplier[k] * value;
        }
        for (int step = ends.Length - 1; step >= 0; step--)
        {
            double value = x[order[step]] * inversePivots[step];
            for (int k = step == 0 ? 0 : ends[step - 1]; k < ends[step]; k++)
                value -= multiplier[k] * x[row[k]];
            x[order[step]] = value;
        }
    }
}
