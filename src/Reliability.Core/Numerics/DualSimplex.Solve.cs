using Reliability.Core.Work;
using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Numerics;

// The iterations. Each repairs one row by moving non-basic variables, the cheapest first, until the row's basic
// variable is at its bound. A move is free if its variable has no reduced cost.
internal sealed partial class DualSimplex
{
    private const double BoundTolerance = 1e-8;

    // A row that no move can repair is let pass if it is off by no more than this.
    private const double UnavoidableViolation = 2e-7;

    // A free move needs no pivot, and one on a smaller coefficient than this would spoil the tableau.
    private const double LeastFreePivot = 1e-6;

    private const int RepairsBeforeTieBreak = 8;
    private const int MostRepairsWithNoRow = 50;
    private const int MostRepairsPerRow = 20;
    private const int NoRow = -1;

    /// <summary>Repairs the row that is furthest out of its bounds, until none is.</summary>
    public SimplexOutcome Solve()
    {
        ties.Stop();
        int mostRepairs = MostRepairsWithNoRow + MostRepairsPerRow * tableau.RowCount;
        for (int repairs = 0; repairs < mostRepairs; repairs++)
        {
            Interruption.ThrowIfRequested();
            int row = MostViolatedRow();
            if (row == NoRow)
                return SimplexOutcome.Optimal;
            if (repairs >= RepairsBeforeTieBreak && !ties.IsOn)
                ties.Start(tableau.BasicVariables);
            if (!TryRepair(row))
                return SimplexOutcome.Infeasible;
        }
        return SimplexOutcome.GaveUp;
    }

    private int MostViolatedRow()
    {
        int worstRow = NoRow;
        double worstViolation = BoundTolerance;
        ReadOnlySpan<int> basic = tableau.BasicVariables;
        for (int row = 0; row < basic.Length; row++)
        {
            int variable = basic[row];
            double violation = double.MaxNative(Lower[variable] - Values[variable], Values[variable] - Upper[variable]);
            if (violation > worstViolation)
            {
                worstRow = row;
                worstViolation = violation;
            }
        }
        return worstRow;
    }

    /// <summary>Brings a row's basic variable to its bound by the cheapest moves, or finds that none can.</summary>
    private bool TryRepair(int row)
    {
        Lanes coefficients = tableau.Row(row);
        int leaving = tableau.BasicVariables[row];
        bool mustRise = Values[leaving] < Lower[leaving];
        double sign = mustRise ? 1 : -1;
        double bound = mustRise ? Lower[leaving] : Upper[leaving];

        moves.Start(RankMoves(coefficients, sign));
        while (moves.TryTake(out int mover, out double rank))
        {
            if (TryCloseGap(mover, coefficients[mover], bound - Values[leaving], sign))
            {
                Values[leaving] = bound;
                Enter(row, mover, coefficients[mover] * sign, isFree: rank < 0);
                return true;
            }
        }

        Shortfall = Math.Abs(bound - Values[leaving]);
        if (Shortfall <= UnavoidableViolation + Leeway)
        {
            Values[leaving] = bound;
            return true;
        }
        tableau.InUse(Relief).Set(sign, coefficients);
        Relief[leaving] = -sign;
        return false;
    }

    /// <summary>
    /// The cost of each move that helps a row, and infinity for the rest. Free moves have negative ranks. The most
    /// effective of them comes first, which also makes the steadiest pivot.
    /// </summary>
    /// <param name="row">The row's coefficients.</param>
    /// <param name="sign">1 if its basic variable must rise, and -1 if it must fall.</param>
    private Lanes RankMoves(Lanes row, double sign)
    {
        Lanes allRanks = tableau.InUse(scratch);
        Span<Pack> ranks = allRanks.Packs;
        Span<Pack> coefficients = row.Packs;
        Span<Pack> costs = reducedCosts.Packs;
        Span<Pack> values = Values.Packs;
        Span<Pack> lower = Lower.Packs;
        Span<Pack> upper = Upper.Packs;
        Pack noise = Create(Negligible);
        for (int i = 0; i < ranks.Length; i++)
        {
            Pack effect = coefficients[i] * sign;
            Pack size = Abs(effect);
            Pack cost = Abs(costs[i]);
            Pack helpsByRising = GreaterThan(effect, noise) & LessThan(values[i], upper[i]);
            Pack helpsByFalling = LessThan(effect, -noise) & GreaterThan(values[i], lower[i]);
            Pack rank = ConditionalSelect(GreaterThan(cost, noise), cost / size, -size);
            ranks[i] = ConditionalSelect(helpsByRising | helpsByFalling, rank, Create(double.PositiveInfinity));
        }
        meter.Add(SimplexCost.OfRankingMoves(tableau.Packs));

        if (ties.IsOn)
            ties.Rank(allRanks.Span, row, sign);
        return allRanks;
    }

    /// <summary>
    /// Moves a variable far enough to close the gap between a row and its bound. If its own bounds do not allow that,
    /// it goes as far as they do, and the result is false.
    /// </summary>
    private bool TryCloseGap(int variable, double coefficient, double gap, double sign)
    {
        double wanted = Values[variable] + gap / coefficient;
        double allowed = double.ClampNative(wanted, Lower[variable], Upper[variable]);
        bool suffices = Math.Abs((wanted - allowed) * coefficient) <= BoundTolerance;
        tableau.MoveOne(Values, variable, suffices ? wanted : allowed);
        if (ties.IsOn)
            ties.NoteMove(variable, Math.Sign(coefficient * sign));
        return suffices;
    }

    /// <summary>Makes the variable that repaired a row its basic one, unless that would spoil the tableau.</summary>
    /// <param name="row">The row.</param>
    /// <param name="entering">The variable.</param>
    /// <param name="effect">How fast raising it brought the row towards its bound.</param>
    /// <param name="isFree">Whether its move cost nothing.</param>
    private void Enter(int row, int entering, double effect, bool isFree)
    {
        if (isFree && Math.Abs(effect) < LeastFreePivot)
            return;

        // A cost that is noise, divided by a small pivot, would spread to the other variables as a real one.
        bool isCostNoise = isFree || reducedCosts[entering] * effect < 0;
        if (isCostNoise)
            reducedCosts[entering] = 0;
        Pivot(row, entering);

        // A move with a cost is progress, so no earlier basis can return.
        if (!isFree)
            ties.Stop();
        if (ties.IsOn)
            tableau.Substitute(ties.Costs, row);
    }
}
