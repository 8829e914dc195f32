namespace Reliability.Core.Numerics;

/// <summary>
/// A second objective that orders the free moves of a <see cref="DualSimplex"/>, which could otherwise go round in a
/// cycle.
/// </summary>
/// <remarks>
/// It is the distance moved since <see cref="Start"/>. A variable's first move costs 1 in either direction. After that
/// it keeps the cost of that direction, so the objective stays linear.
/// </remarks>
internal sealed class TieBreak(int variables)
{
    // Dividing by a smaller cost would put a tiny pivot first.
    private const double LeastCost = 1e-6;

    private readonly bool[] hasMoved = new bool[variables];

    /// <summary>The reduced costs, without the cost of a first move. The simplex updates them at each pivot.</summary>
    public Lanes Costs { get; } = new(variables);

    public bool IsOn { get; private set; }

    public void Start(ReadOnlySpan<int> basicVariables)
    {
        IsOn = true;
        Costs.Clear();
        Array.Clear(hasMoved);
        foreach (int variable in basicVariables)
            hasMoved[variable] = true;
    }

    public void Stop() => IsOn = false;

    /// <summary>Divides the rank of each free move, which is negative, by its cost.</summary>
    /// <param name="ranks">The rank of each variable's move.</param>
    /// <param name="row">The row that the moves are to repair.</param>
    /// <param name="sign">1 if that row's basic variable must rise, and -1 if it must fall.</param>
    public void Rank(Span<double> ranks, Lanes row, double sign)
    {
        for (int j = 0; j < ranks.Length; j++)
        {
            if (ranks[j] < 0)
                ranks[j] /= CostOfMove(j, direction: double.CopySign(1, row[j] * sign));
        }
    }

    public void NoteMove(int variable, int direction)
    {
        Costs[variable] += hasMoved[variable] ? 0 : direction;
        hasMoved[variable] = true;
    }

    private double CostOfMove(int variable, double direction)
    {
        double costOfFirstMove = hasMoved[variable] ? 0 : 1;
        return Math.Max(LeastCost, direction * Costs[variable] + costOfFirstMove);
    }
}
