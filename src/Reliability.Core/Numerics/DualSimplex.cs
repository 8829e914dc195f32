using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Numerics;

internal enum SimplexOutcome
{
    Optimal,
    Infeasible,

    /// <summary>Too many rows or pivots, or too much rounding: nothing is known.</summary>
    GaveUp,
}

/// <summary>
/// A dual simplex on a dense tableau, for programs with many bounded variables and few rows, added as they are found
/// to matter. It starts from any point, and leaves a variable where it is unless a cost or a row moves it.
/// </summary>
/// <remarks>
/// Row i defines variable <c>structurals + i</c>, whose bounds are the row's. Every bound is finite, so any basis
/// becomes dual feasible once each variable with a reduced cost stands at the cheaper of its bounds.
/// </remarks>
internal sealed class DualSimplex
{
    /// <summary>A coefficient or reduced cost no larger than this is rounding noise.</summary>
    public const double Negligible = 1e-9;

    private const double BoundTolerance = 1e-8;
    private const double UnavoidableViolation = 2e-7;
    private const int PivotsBeforeTieBreak = 8;

    // A free move needs no pivot, and one on a smaller coefficient than this would spoil the tableau.
    private const double LeastFreePivot = 1e-6;

    private readonly int structurals;

    // Row r says how basic[r] moves with each non-basic variable. The columns of basic variables hold zeros.
    private readonly Lanes[] tableau;
    private readonly Lanes[] originalRows;
    private readonly int[] basic;
    private readonly Lanes reducedCosts;
    private readonly Lanes scratch,
        stepsToTargets;
    private readonly double[] basicValues;
    private readonly TieBreak ties;
    private int rowCount;

    // The whole packs that the variables take up.
    private int width;

    /// <param name="structurals">A whole number of packs. Those that are not needed stay fixed at 0.</param>
    /// <param name="maxRows">The most rows that will be added.</param>
    public DualSimplex(int structurals, int maxRows)
    {
        (this.structurals, width) = (structurals, structurals);
        (tableau, originalRows, basic, basicValues) = (
            new Lanes[maxRows],
            new Lanes[maxRows],
            new int[maxRows],
            new double[maxRows]
        );
        int most = structurals + maxRows;
        (Lower, Upper, Values, reducedCosts, scratch, stepsToTargets, Relief) = (
            new(most),
            new(most),
            new(most),
            new(most),
            new(most),
            new(most),
            new(most)
        );
        ties = new(Values.Length);
    }

    public Lanes Lower { get; }

    public Lanes Upper { get; }

    /// <summary>Any point may be written here before <see cref="Minimise"/>, if each row's variable gets its value at that point.</summary>
    public Lanes Values { get; }

    /// <summary>After <see cref="SimplexOutcome.Infeasible"/>: by how much the row that proves it falls short.</summary>
    public double Shortfall { get; private set; }

    /// <summary>After <see cref="SimplexOutcome.Infeasible"/>: how fast raising each variable would cut the <see cref="Shortfall"/>.</summary>
    public Lanes Relief { get; }

    public int Variables => structurals + rowCount;

    public bool IsFull => rowCount == basic.Length;

    /// <summary>The packs gone through so far; the owner may reset it.</summary>
    public long Work { get; set; }

    public double ReducedCost(int variable) => reducedCosts[variable];

    /// <summary>Removes every row and sets every reduced cost to 0.</summary>
    public void Clear()
    {
        InUse(reducedCosts).Clear();
        Relief.Slice(structurals, width - structurals).Clear();
        (rowCount, width) = (0, structurals);
    }

    /// <summary>Room for a coefficient of each structural variable, to fill in before <see cref="AddRow"/>.</summary>
    public Lanes NewRow()
    {
        if (!tableau[rowCount].Exists)
            (tableau[rowCount], originalRows[rowCount]) = (new(Values.Length), new(structurals));
        return originalRows[rowCount];
    }

    /// <summary>Adds the row from <see cref="NewRow"/>, which has the given value at the present point.</summary>
    public void AddRow(double value, double lower, double upper)
    {
        int variable = structurals + rowCount;
        if (variable == width)
        {
            for (int r = 0; r < rowCount; r++)
                tableau[r].Slice(width, Lanes.PackSize).Clear();
            width += Lanes.PackSize;
        }

        Lanes row = tableau[rowCount];
        row.Slice(0, structurals).Set(originalRows[rowCount]);
        row.Slice(structurals, width - structurals).Clear();
        for (int r = 0; r < rowCount; r++)
            Substitute(row, r);
        SetRow(rowCount, value, lower, upper);
        basic[rowCount++] = variable;
        CountPasses(rowCount);
    }

    /// <summary>Gives a row its value at the present point, and its bounds.</summary>
    public void SetRow(int row, double value, double lower, double upper) =>
        (Values[structurals + row], Lower[structurals + row], Upper[structurals + row]) = (value, lower, upper);

    /// <summary>Moves each non-basic variable that has a target to it, and the basic ones with them.</summary>
    public void MoveTo(Lanes targets)
    {
        Lanes values = Values.Slice(0, targets.Length);
        for (int r = 0; r < rowCount; r++)
            basicValues[r] = Values[basic[r]];
        Lanes steps = stepsToTargets.Slice(0, targets.Length);
        steps.Set(1, targets, -1, values);
        values.Set(targets);
        for (int r = 0; r < rowCount; r++)
            Values[basic[r]] = basicValues[r] + steps.Dot(tableau[r]);
        CountPasses(rowCount + 2);
    }

    /// <summary>Fixes each variable whose entry is more than noise where it stands.</summary>
    public void FixWhere(Lanes entries)
    {
        Span<Pack> tests = entries.Slice(0, Math.Min(width, entries.Length)).Packs,
            values = Values.Packs,
            lower = Lower.Packs,
            upper = Upper.Packs;
        for (int i = 0; i < tests.Length; i++)
        {
            Pack fixes = GreaterThan(Abs(tests[i]), Create(Negligible));
            (lower[i], upper[i]) = (
                ConditionalSelect(fixes, values[i], lower[i]),
                ConditionalSelect(fixes, values[i], upper[i])
            );
        }
    }

    /// <summary>Makes <paramref name="entering"/> the basic variable of a row, without moving the point.</summary>
    public void Pivot(int row, int entering)
    {
        Lanes pivotRow = InUse(tableau[row]);
        double inverse = 1 / pivotRow[entering];
        pivotRow.Set(-inverse, pivotRow);
        (pivotRow[entering], pivotRow[basic[row]], basic[row]) = (0, inverse, entering);
        for (int r = 0; r < rowCount; r++)
        {
            if (r != row)
                Substitute(tableau[r], row);
        }
        Substitute(reducedCosts, row);
        CountPasses(rowCount + 1);
    }

    /// <summary>Takes the cost of each structural variable as the objective. <see cref="Solve"/> then finds its minimum.</summary>
    public void Minimise(Lanes objective)
    {
        reducedCosts.Slice(0, structurals).Set(objective);
        reducedCosts.Slice(structurals, width - structurals).Clear();
        for (int r = 0; r < rowCount; r++)
            Substitute(reducedCosts, r);

        Span<Pack> targets = InUse(scratch).Packs,
            costs = reducedCosts.Packs,
            values = Values.Packs,
            lower = Lower.Packs,
            upper = Upper.Packs;
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] = ConditionalSelect(
                GreaterThan(costs[i], Create(Negligible)),
                lower[i],
                ConditionalSelect(
                    LessThan(costs[i], Create(-Negligible)),
                    upper[i],
                    ClampNative(values[i], lower[i], upper[i])
                )
            );
        }
        MoveTo(InUse(scratch));
    }

    /// <summary>Fixes each variable that no optimum can move, and drops the objective: every feasible point is now optimal.</summary>
    public void KeepToOptima()
    {
        FixWhere(reducedCosts);
        InUse(reducedCosts).Clear();
    }

    public SimplexOutcome Solve()
    {
        ties.IsOn = false;
        for (int pivots = 0; pivots < 50 + 20 * rowCount; pivots++)
        {
            int row = MostViolatedRow();
            if (row < 0)
                return SimplexOutcome.Optimal;
            if (pivots >= PivotsBeforeTieBreak && !ties.IsOn)
                ties.Start(basic.AsSpan(0, rowCount));
            if (!Repair(row))
                return SimplexOutcome.Infeasible;
        }
        return SimplexOutcome.GaveUp;
    }

    /// <summary>How far above the minimum the present point can be, from the rows as they were given and not from the tableau.</summary>
    public double DualityGap(Lanes objective)
    {
        Lanes structural = scratch.Slice(0, structurals);
        InUse(scratch).Set(reducedCosts);
        structural.Set(objective);
        for (int r = 0; r < rowCount; r++)
            structural.Add(-reducedCosts[structurals + r], originalRows[r]);

        Span<Pack> costs = InUse(scratch).Packs,
            values = Values.Packs,
            lower = Lower.Packs,
            upper = Upper.Packs;
        Pack gap = Pack.Zero;
        for (int i = 0; i < costs.Length; i++)
            gap += costs[i] * (values[i] - ConditionalSelect(GreaterThan(costs[i], Pack.Zero), lower[i], upper[i]));
        CountPasses(rowCount + 3);
        return Lanes.Total(gap);
    }

    private Lanes InUse(Lanes all) => all.Slice(0, width);

    private void CountPasses(int passes) => Work += 10 + passes * (3 + width / Lanes.PackSize);

    private void MoveTo(int variable, double value)
    {
        double step = value - Values[variable];
        Values[variable] = value;
        for (int r = 0; r < rowCount; r++)
            Values[basic[r]] += tableau[r][variable] * step;
    }

    private int MostViolatedRow()
    {
        (int row, double worst) = (-1, BoundTolerance);
        for (int r = 0; r < rowCount; r++)
        {
            int j = basic[r];
            double violation = double.MaxNative(Lower[j] - Values[j], Values[j] - Upper[j]);
            if (violation > worst)
                (row, worst) = (r, violation);
        }
        return row;
    }

    /// <summary>Brings a row's basic variable to its bound by the cheapest moves, or finds that none can.</summary>
    private bool Repair(int row)
    {
        Lanes coefficients = InUse(tableau[row]);
        int leaving = basic[row];
        (double sign, double bound) = Values[leaving] < Lower[leaving] ? (1, Lower[leaving]) : (-1, Upper[leaving]);

        Lanes ranks = RankMoves(coefficients, sign);
        if (ties.IsOn)
            ties.Rank(ranks.Span, coefficients, sign);
        for (int j; (j = ranks.IndexOfLeast()) >= 0; ranks[j] = double.PositiveInfinity)
        {
            double wanted = Values[j] + (bound - Values[leaving]) / coefficients[j],
                allowed = double.ClampNative(wanted, Lower[j], Upper[j]);
            bool suffices = Math.Abs((wanted - allowed) * coefficients[j]) <= BoundTolerance;
            MoveTo(j, suffices ? wanted : allowed);
            CountPasses(2);
            if (ties.IsOn)
                ties.Move(j, Math.Sign(coefficients[j] * sign));
            if (suffices)
            {
                Values[leaving] = bound;
                if (ranks[j] >= 0 || Math.Abs(coefficients[j]) >= LeastFreePivot)
                    Enter(row, j, isFree: ranks[j] < 0, sign);
                return true;
            }
        }

        Shortfall = Math.Abs(bound - Values[leaving]);
        if (Shortfall <= UnavoidableViolation)
        {
            Values[leaving] = bound;
            return true;
        }
        InUse(Relief).Set(sign, coefficients);
        Relief[leaving] = -sign;
        return false;
    }

    private void Enter(int row, int entering, bool isFree, double sign)
    {
        // A cost that is noise, divided by a small pivot, would spread to the other variables as a real one.
        if (isFree || reducedCosts[entering] * tableau[row][entering] * sign < 0)
            reducedCosts[entering] = 0;
        Pivot(row, entering);

        // A move with a cost is progress, so no earlier basis can return.
        ties.IsOn &= isFree;
        if (ties.IsOn)
            Substitute(ties.Costs, row);
    }

    /// <summary>The cost of each move that helps, and infinity for the rest. Among free moves the most effective comes first, which also makes the steadiest pivot.</summary>
    private Lanes RankMoves(Lanes row, double sign)
    {
        Span<Pack> ranks = InUse(scratch).Packs,
            coefficients = row.Packs,
            costs = reducedCosts.Packs,
            values = Values.Packs,
            lower = Lower.Packs,
            upper = Upper.Packs;
        Pack noise = Create(Negligible);
        for (int i = 0; i < ranks.Length; i++)
        {
            Pack effect = coefficients[i] * sign,
                size = Abs(effect),
                cost = Abs(costs[i]);
            Pack helps =
                GreaterThan(effect, noise) & LessThan(values[i], upper[i])
                | LessThan(effect, -noise) & GreaterThan(values[i], lower[i]);
            ranks[i] = ConditionalSelect(
                helps,
                ConditionalSelect(GreaterThan(cost, noise), cost / size, -size),
                Create(double.PositiveInfinity)
            );
        }
        CountPasses(3);
        return InUse(scratch);
    }

    /// <summary>Rewrites <paramref name="target"/> without the basic variable of a row.</summary>
    private void Substitute(Lanes target, int row)
    {
        double coefficient = target[basic[row]];
        if (coefficient == 0)
            return;

        // Cancelling afterwards, and not before, spares the vector loop a wait for that one store.
        InUse(target).Add(coefficient, tableau[row]);
        target[basic[row]] = 0;
    }
}
