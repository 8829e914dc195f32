using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The line flows of a dispatch, kept in step as it changes: by PTDF columns if few buses move, else by a sparse solve.</summary>
internal sealed class DispatchFlows(TrialDispatch trial, Topology topology)
{
    // A smaller difference is rounding, and is left until it grows.
    private const double NoiseMw = 1e-11;

    private readonly Grid grid = trial.Plan.Grid;
    private readonly FlowFactors factors = trial.Plan.Factors;

    // The dispatch whose flows are held.
    private readonly Lanes followed = new(trial.Plan.Grid.Layout.Count);
    private readonly Lanes stepsMw = new(trial.Plan.Grid.Layout.Count);
    private readonly Lanes[] columns = new Lanes[trial.Plan.Grid.Layout.Count];
    private readonly int[] moved = new int[trial.Plan.Grid.Layout.Count];
    private readonly double[] injectionsMw = new double[trial.Plan.Grid.Buses.Length];

    public Lanes Mw { get; } = trial.Plan.Factors.NewFlows();

    /// <summary>The work done so far; the owner may reset it.</summary>
    public long Work { get; set; }

    /// <summary>Starts from the flows that are at hand: those of a multiple of the trial's output, and of an even share of the load.</summary>
    /// <param name="preferredMw">The trial's whole output at each supply bus.</param>
    /// <param name="output">The multiple of it.</param>
    /// <param name="loadMw">The load of each load bus.</param>
    /// <param name="shedShare">The share of it that is shed.</param>
    public void Start(Lanes preferredMw, double output, Lanes loadMw, double shedShare)
    {
        shedShare = grid.HasOneLoadShape ? shedShare : 1;
        followed.Clear();
        grid.Layout.Supply(followed).Set(output, preferredMw);
        grid.Layout.Shed(followed).Set(shedShare, loadMw);
        Mw.Set(output, trial.SupplyFlowsMw, (1 - shedShare) * loadMw.Sum(), trial.Plan.LoadFlows);
        if (factors.LoopFlowsMw.Exists)
            Mw.Add(1, factors.LoopFlowsMw);
    }

    /// <summary>Follows a dispatch and its loads as they all change by one factor.</summary>
    public void Scale(double factor)
    {
        followed.Set(factor, followed);
        Mw.Set(factor, Mw);
    }

    public void Follow(Lanes dispatchMw)
    {
        int count = 0;
        Span<Pack> before = followed.Packs,
            now = dispatchMw.Packs,
            steps = stepsMw.Packs;
        for (int i = 0; i < before.Length; i++)
        {
            Pack moves = Vector256.GreaterThan(Vector256.Abs(steps[i] = now[i] - before[i]), Vector256.Create(NoiseMw));
            before[i] = Vector256.ConditionalSelect(moves, now[i], before[i]);
            foreach (int j in new TrueLanes(i, moves))
                moved[count++] = j;
        }

        bool solves = (long)count * factors.ColumnWork > factors.SolveWork;
        if (solves)
        {
            foreach (int j in moved.AsSpan(0, count))
                injectionsMw[grid.Layout.BusOf[j]] += stepsMw[j];
            factors.Solve(injectionsMw, Mw);
            Array.Clear(injectionsMw);
        }
        else
        {
            Mw.Add(moved.AsSpan(0, count), stepsMw.Span, Columns(count));
        }
        topology.Redistribute(Mw);
        Work += 10 + before.Length + factors.ColumnWork + (solves ? factors.SolveWork : count * factors.ColumnWork);
    }

    private Lanes[] Columns(int count)
    {
        foreach (int j in moved.AsSpan(0, count))
        {
            if (!columns[j].Exists)
                columns[j] = factors.Column(grid.Layout.BusOf[j]);
        }
        return columns;
    }
}
