using Reliability.Core.Work;

namespace Reliability.Core.Numerics;

/// <summary>
/// A sparse matrix whose entries are small dense tiles. <see cref="Factor"/> replaces it with its LU factors. Pivots
/// are chosen only within a tile, so one pattern serves whatever the values are.
/// </summary>
/// <remarks>MathNet.Numerics has no sparse factorisation, and CSparse is under the LGPL.</remarks>
internal sealed class TiledMatrix<TTile, TVector>(TilePattern pattern)
    where TTile : struct, ITile<TTile, TVector>
{
    private readonly TTile[] tiles = new TTile[pattern.SlotCount];

    /// <summary>After <see cref="Factor"/>: each node's diagonal tile as it was when it became the pivot.</summary>
    public TTile[] Pivots { get; } = new TTile[pattern.Eliminations.Length];

    public ref TTile this[int slot] => ref tiles[slot];

    public void Clear() => Array.Clear(tiles);

    /// <summary>Factors the matrix in place. If it is singular, the solutions will not be finite.</summary>
    public void Factor()
    {
        Interruption.ThrowIfRequested();
        foreach ((int node, TilePattern.Neighbour[] later, int[] updatedSlots) in pattern.Eliminations)
        {
            // The diagonal keeps the pivot's inverse, which is what a solution needs.
            ref TTile diagonal = ref tiles[node];
            Pivots[node] = diagonal;
            diagonal = diagonal.Inverse();

            int update = 0;
            foreach (TilePattern.Neighbour row in later)
            {
                ref TTile multiplier = ref tiles[row.SlotInColumn];
                multiplier = multiplier.Times(diagonal);
                foreach (TilePattern.Neighbour column in later)
                {
                    tiles[updatedSlots[update]].SubtractProduct(multiplier, tiles[column.SlotInRow]);
                    update++;
                }
            }
        }
    }

    /// <summary>After <see cref="Factor"/>: replaces a right-hand side with the solution.</summary>
    public void Solve(TVector[] vector)
    {
        SubstituteForward(vector);
        SubstituteBack(vector);
    }

    private void SubstituteForward(TVector[] vector)
    {
        foreach ((int node, TilePattern.Neighbour[] later, _) in pattern.Eliminations)
        {
            foreach (TilePattern.Neighbour row in later)
                tiles[row.SlotInColumn].SubtractProductFrom(ref vector[row.Node], vector[node]);
        }
    }

    private void SubstituteBack(TVector[] vector)
    {
        TilePattern.Elimination[] eliminations = pattern.Eliminations;
        for (int step = eliminations.Length - 1; step >= 0; step--)
        {
            int node = eliminations[step].Node;
            foreach (TilePattern.Neighbour column in eliminations[step].Later)
                tiles[column.SlotInRow].SubtractProductFrom(ref vector[node], vector[column.Node]);
            vector[node] = tiles[node].Times(vector[node]);
        }
    }
}
