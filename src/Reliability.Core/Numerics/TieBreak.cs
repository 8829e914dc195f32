namespace Reliability.Core.Numerics;

/// <summary>A second objective that orders the free moves of a <see cref="DualSimplex"/>, which could otherwise go round in a cycle.</summary>
/// <remarks>It is the distance moved since <see cref="Start"/>. A variable that has moved keeps the cost of that direction, so the objective stays linear.</remarks>
internal sealed class TieBreak(int variables)
{
    // Dividing by a smaller cost would put a tiny pivot first.
    private const double LeastCost = 1e-6;

    private readonly bool[] hasMoved = new bool[variables];

    /// <summary>The reduced costs, less the 1 that it costs a variable to make its first move either way. The simplex keeps them up.</summary>
    public Lanes Costs { get; } = new(variables);

    public bool IsOn { get; set; }

    public void Start(ReadOnlySpan<int> basic)
    {
        IsOn = true;
        Costs.Clear();
        Array.Clear(hasMoved);
        foreach (int variable in basic)
            hasMoved[variable] = true;
    }

    /// <summary>Divides the rank of each free move, which is negative, by its cost.</summary>
    public void Rank(Span<double> ranks, Lanes row, double sign)
    {
        for (int j = 0; j < ranks.Length; j++)
        {
            if (ranks[j] < 0)
                ranks[j] /= Math.Max(LeastCost, double.CopySign(1, row[j] * sign) * Costs[j] + (hasMoved[j] ? 0 : 1));
        }
    }

    public void Move(int variable, int direction)
    {
        Costs[variable] += hasMoved[variable] ? 0 : direction;
        hasMoved[variable] = true;
    }
}
