using Reliability.Core.Work;
using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Numerics;

/// <summary>
/// A dual simplex on a dense tableau, for programs with many bounded variables and few rows, added as they are found
/// to matter. It starts from any point, and leaves a variable where it is unless a cost or a row moves it.
/// </summary>
/// <remarks>
/// Row i defines variable <c>structurals + i</c>, whose bounds are the row's. Every bound is finite, so any basis
/// becomes dual feasible once each variable with a reduced cost stands at the cheaper of its bounds.
/// </remarks>
internal sealed partial class DualSimplex
{
    /// <summary>A coefficient or reduced cost no larger than this is rounding noise.</summary>
    public const double Negligible = 1e-9;

    private readonly int structurals;
    private readonly WorkMeter meter;
    private readonly Tableau tableau;
    private readonly Lanes[] originalRows;
    private readonly Lanes reducedCosts;
    private readonly Lanes scratch;
    private readonly TieBreak ties;
    private readonly RankQueue moves;

    /// <param name="structurals">A whole number of packs. Those that are not needed stay fixed at 0.</param>
    /// <param name="maxRows">The most rows that will be added.</param>
    /// <param name="meter">Null if the work is not to be counted.</param>
    public DualSimplex(int structurals, int maxRows, WorkMeter? meter = null)
    {
        this.structurals = structurals;
        this.meter = meter ?? new();
        tableau = new(structurals, maxRows);
        originalRows = new Lanes[maxRows];

        int mostVariables = structurals + maxRows;
        Lower = new(mostVariables);
        Upper = new(mostVariables);
        Values = new(mostVariables);
        Relief = new(mostVariables);
        reducedCosts = new(mostVariables);
        scratch = new(mostVariables);
        ties = new(Values.Length);
        moves = new(this.meter);
    }

    public Lanes Lower { get; }

    public Lanes Upper { get; }

    /// <summary>
    /// Any point may be written here before <see cref="Minimise"/>, if each row's variable gets its value at that
    /// point.
    /// </summary>
    public Lanes Values { get; }

    /// <summary>After <see cref="SimplexOutcome.Infeasible"/>: by how much the row that proves it fails.</summary>
    public double Shortfall { get; private set; }

    /// <summary>
    /// After <see cref="SimplexOutcome.Infeasible"/>: how fast raising each variable would cut the
    /// <see cref="Shortfall"/>.
    /// </summary>
    public Lanes Relief { get; }

    /// <summary>By how much more than rounding a row may miss its bounds, if no move can repair it.</summary>
    public double Leeway { get; set; }

    public int Variables => structurals + tableau.RowCount;

    public bool IsFull => tableau.IsFull;

    public double ReducedCost(int variable) => reducedCosts[variable];

    /// <summary>Removes every row and sets every reduced cost to 0.</summary>
    public void Clear()
    {
        tableau.InUse(reducedCosts).Clear();
        tableau.OfRowVariables(Relief).Clear();
        tableau.Clear();
    }

    /// <summary>Room for a coefficient of each structural variable, to fill in before <see cref="AddRow"/>.</summary>
    public Lanes NewRow()
    {
        ref Lanes row = ref originalRows[tableau.RowCount];
        if (!row.Exists)
            row = new(structurals);
        return row;
    }

    /// <summary>Adds the row from <see cref="NewRow"/>, which has the given value at the present point.</summary>
    public void AddRow(double value, double lower, double upper)
    {
        int row = tableau.RowCount;
        tableau.AddRow(originalRows[row]);
        SetRow(row, value, lower, upper);
        meter.Add(SimplexCost.OfNewRow(tableau.RowCount, tableau.Packs));
    }

    /// <summary>Gives a row its value at the present point, and its bounds.</summary>
    public void SetRow(int row, double value, double lower, double upper)
    {
        Values[structurals + row] = value;
        SetBounds(structurals + row, lower, upper);
    }

    public void SetBounds(int variable, double lower, double upper)
    {
        Lower[variable] = lower;
        Upper[variable] = upper;
    }

    /// <summary>Moves each non-basic variable that has a target to it, and the basic ones with them.</summary>
    public void MoveTo(Lanes targets)
    {
        tableau.MoveAll(Values, targets);
        meter.Add(SimplexCost.OfMovingAll(tableau.RowCount, tableau.Packs));
    }

    /// <summary>Fixes each variable where it stands, if its entry is more than noise.</summary>
    public void FixWhere(Lanes entries)
    {
        Span<Pack> tests = entries.Slice(0, Math.Min(tableau.Width, entries.Length)).Packs;
        Span<Pack> values = Values.Packs;
        Span<Pack> lower = Lower.Packs;
        Span<Pack> upper = Upper.Packs;
        for (int i = 0; i < tests.Length; i++)
        {
            Pack isFixed = GreaterThan(Abs(tests[i]), Create(Negligible));
            lower[i] = ConditionalSelect(isFixed, values[i], lower[i]);
            upper[i] = ConditionalSelect(isFixed, values[i], upper[i]);
        }
    }

    /// <summary>Makes <paramref name="entering"/> the basic variable of a row, without moving the point.</summary>
    public void Pivot(int row, int entering)
    {
        tableau.Pivot(row, entering);
        tableau.Substitute(reducedCosts, row);
        meter.Add(SimplexCost.OfPivot(tableau.RowCount, tableau.Packs));
    }

    /// <summary>
    /// Takes the cost of each structural variable as the objective. <see cref="Solve"/> then finds its minimum.
    /// </summary>
    public void Minimise(Lanes objective)
    {
        tableau.Express(objective, reducedCosts);

        // A variable with a reduced cost goes to its cheaper bound. Any other only has to come within its bounds.
        Span<Pack> targets = tableau.InUse(scratch).Packs;
        Span<Pack> costs = reducedCosts.Packs;
        Span<Pack> values = Values.Packs;
        Span<Pack> lower = Lower.Packs;
        Span<Pack> upper = Upper.Packs;
        for (int i = 0; i < targets.Length; i++)
        {
            Pack target = ClampNative(values[i], lower[i], upper[i]);
            target = ConditionalSelect(LessThan(costs[i], Create(-Negligible)), upper[i], target);
            targets[i] = ConditionalSelect(GreaterThan(costs[i], Create(Negligible)), lower[i], target);
        }
        MoveTo(tableau.InUse(scratch));
    }

    /// <summary>
    /// Fixes each variable that no optimum can move, and drops the objective: every feasible point is now optimal.
    /// </summary>
    public void KeepToOptima()
    {
        FixWhere(reducedCosts);
        DropObjective();
    }

    public void DropObjective() => tableau.InUse(reducedCosts).Clear();

    /// <summary>
    /// How far above the minimum the present point can be. It is worked out from the rows as they were given, and not
    /// from the tableau.
    /// </summary>
    public double DualityGap(Lanes objective)
    {
        Lanes freshCosts = tableau.InUse(scratch);
        freshCosts.Set(reducedCosts);
        Lanes ofStructurals = freshCosts.Slice(0, structurals);
        ofStructurals.Set(objective);
        for (int row = 0; row < tableau.RowCount; row++)
            ofStructurals.Add(-reducedCosts[structurals + row], originalRows[row]);

        Span<Pack> costs = freshCosts.Packs;
        Span<Pack> values = Values.Packs;
        Span<Pack> lower = Lower.Packs;
        Span<Pack> upper = Upper.Packs;
        Pack gap = Pack.Zero;
        for (int i = 0; i < costs.Length; i++)
        {
            Pack cheaperBound = ConditionalSelect(GreaterThan(costs[i], Pack.Zero), lower[i], upper[i]);
            gap += costs[i] * (values[i] - cheaperBound);
        }
        meter.Add(SimplexCost.OfDualityGap(tableau.RowCount, tableau.Packs));
        return Lanes.Total(gap);
    }
}
