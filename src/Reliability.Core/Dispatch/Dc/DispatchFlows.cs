using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The line flows of a dispatch, kept in step as it changes: by PTDF columns if few buses move, and otherwise by a
/// sparse solve.
/// </summary>
internal sealed class DispatchFlows(TrialDispatch trial, Topology topology, WorkMeter meter)
{
    // A smaller difference is rounding, and is left until it grows.
    private const double NoiseMw = 1e-11;

    private readonly Grid grid = trial.Plan.Grid;
    private readonly FlowFactors factors = trial.Plan.Factors;

    // The dispatch whose flows are held, and the latest change in each of its variables.
    private readonly Lanes followedMw = new(trial.Plan.Grid.Layout.Count);
    private readonly Lanes stepsMw = new(trial.Plan.Grid.Layout.Count);
    private readonly int[] movedVariables = new int[trial.Plan.Grid.Layout.Count];

    // Each variable's PTDF column, looked up when it first moves.
    private readonly Lanes[] columns = new Lanes[trial.Plan.Grid.Layout.Count];

    // All 0 between solves.
    private readonly double[] injectionsMw = new double[trial.Plan.Grid.Buses.Length];

    public Lanes Mw { get; } = trial.Plan.Factors.NewFlows();

    /// <summary>
    /// Starts from the flows that are at hand: those of a multiple of the trial's output, and of an even share of the
    /// load.
    /// </summary>
    /// <param name="preferredMw">The trial's whole output at each supply bus.</param>
    /// <param name="multiple">The multiple of it.</param>
    /// <param name="loadMw">The load of each load bus.</param>
    /// <param name="shedShare">The share of it that is shed.</param>
    public void Start(Lanes preferredMw, double multiple, Lanes loadMw, double shedShare)
    {
        // The flows of the loads are at hand only if they have one shape. Otherwise start with none of them served.
        if (!grid.HasOneLoadShape)
            shedShare = 1;

        followedMw.Clear();
        grid.Layout.Supply(followedMw).Set(multiple, preferredMw);
        grid.Layout.Shed(followedMw).Set(shedShare, loadMw);

        double servedMw = (1 - shedShare) * loadMw.Sum();
        Mw.Set(multiple, trial.SupplyFlowsMw, servedMw, trial.Plan.LoadFlows);
        factors.AddLoopFlows(Mw);
    }

    /// <summary>Follows a dispatch and its loads as they all change by one factor.</summary>
    public void Scale(double factor)
    {
        followedMw.Set(factor, followedMw);
        Mw.Set(factor, Mw);
    }

    /// <summary>Makes the flows those of a dispatch of the same loads, in the present topology.</summary>
    public void Follow(Lanes dispatchMw)
    {
        ReadOnlySpan<int> moved = TakeSteps(dispatchMw);
        long columnsWork = DispatchCost.OfColumns(moved.Length, factors.LinePassWork);
        if (columnsWork > factors.SolveWork)
            AddStepsBySolve(moved);
        else
            AddStepsByColumns(moved);
        topology.Redistribute(Mw);

        long stepsWork = Math.Min(columnsWork, factors.SolveWork);
        meter.Add(DispatchCost.OfFlowUpdate(followedMw.Packs.Length, factors.LinePassWork, stepsWork));
    }

    /// <summary>Brings the followed dispatch up to date, and returns the variables that moved.</summary>
    private ReadOnlySpan<int> TakeSteps(Lanes dispatchMw)
    {
        Span<Pack> followed = followedMw.Packs;
        Span<Pack> wanted = dispatchMw.Packs;
        Span<Pack> steps = stepsMw.Packs;
        int count = 0;
        for (int i = 0; i < followed.Length; i++)
        {
            Pack step = wanted[i] - followed[i];
            Pack moves = Vector256.GreaterThan(Vector256.Abs(step), Vector256.Create(NoiseMw));
            steps[i] = step;
            followed[i] = Vector256.ConditionalSelect(moves, wanted[i], followed[i]);
            foreach (int variable in new TrueLanes(i, moves))
                movedVariables[count++] = variable;
        }
        return movedVariables.AsSpan(0, count);
    }

    private void AddStepsBySolve(ReadOnlySpan<int> moved)
    {
        foreach (int variable in moved)
            injectionsMw[grid.Layout.BusOf[variable]] += stepsMw[variable];
        factors.Solve(injectionsMw, Mw);
        Array.Clear(injectionsMw);
    }

    private void AddStepsByColumns(ReadOnlySpan<int> moved)
    {
        foreach (int variable in moved)
        {
            if (!columns[variable].Exists)
                columns[variable] = factors.Column(grid.Layout.BusOf[variable]);
        }
        Mw.Add(moved, stepsMw.Span, columns);
        if (!factors.IsCacheFull)
            return;

        // A column for which the factors had no room must not be held here either.
        foreach (int variable in moved)
            columns[variable] = default;
    }
}
