using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>Gives the least wind curtailed in place of the least load shed, so that the same simulation counts its hours, energy and events.</summary>
/// <remarks>
/// Load comes first, then the must-run minimum as far as the units and the network allow, then the wind.
/// An hour that sheds load counts as no curtailment. The grid comes from <see cref="CurtailmentRule.Separate"/>.
/// </remarks>
internal sealed class CurtailmentEvaluator : StateEvaluator
{
    private const double NoiseMw = 1e-5;

    private readonly Grid grid;
    private readonly double mustRunMw;
    private readonly Lanes mostMw,
        isWind,
        isMustRun,
        costs;
    private readonly double[] injectionsMw;
    private readonly Dc? dc;

    /// <param name="grid">The grid.</param>
    /// <param name="network">Null for a copper plate.</param>
    /// <param name="mustRunMw">The must-run units' minimum.</param>
    public CurtailmentEvaluator(Grid grid, DcNetwork? network, double mustRunMw)
        : base(grid)
    {
        (this.grid, this.mustRunMw, injectionsMw) = (grid, mustRunMw, new double[grid.Buses.Length]);
        (mostMw, isWind, isMustRun, costs) = (
            new(grid.Layout.Count),
            new(grid.Layout.Count),
            new(grid.Layout.Count),
            new(grid.Layout.Count)
        );
        foreach ((int i, int bus) in grid.SupplyBuses.Index())
            (isWind[i], isMustRun[i]) = (
                CurtailmentRule.IsWindBus(grid.Buses[bus]) ? 1 : 0,
                CurtailmentRule.IsMustRunBus(grid.Buses[bus]) ? 1 : 0
            );
        if (network is null)
            return;
        Topology topology = new(grid, network.Plan.Factors);
        TrialDispatch trial = new(network.Plan, State, topology);
        dc = new(network.Plan.Factors, topology, trial, new(State, topology, trial), network.Plan.Factors.NewFlows());
    }

    private sealed record Dc(
        FlowFactors Factors,
        Topology Topology,
        TrialDispatch Trial,
        LeastShed Problem,
        Lanes FlowsMw
    );

    /// <summary>Whether to skip the shortcuts and hand every state to GLOP, as a check.</summary>
    public bool IsPlain { get; init; }

    public override long Work => Meter.Total + (dc?.Problem.Work ?? 0);

    /// <summary>Of the last <see cref="Shed"/>, if it curtailed.</summary>
    public CurtailmentCause Cause { get; private set; }

    /// <summary>Of the last <see cref="Shed"/>: the lines whose ratings held the wind back.</summary>
    public List<int> BindingLines { get; } = [];

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        dc?.Topology.Reset();
        dc?.Trial.Reset();
        dc?.Problem.ResetWork();
    }

    public override bool ProvesAdequate(int firstHour, int lastHour) => false;

    public override double Dispatch(int hour, Span<Offer> offers) => Shed(hour);

    public override ReadOnlySpan<BusShed> Split() => [];

    public override double Shed(int hour)
    {
        BindingLines.Clear();
        State.Fill(hour, mostMw);
        Meter.Add(20 + grid.Layout.Count);
        (double windMw, double loadMw, double availableMw) = (
            mostMw.Dot(isWind),
            grid.Layout.Shed(mostMw).Sum(),
            mostMw.Dot(isMustRun)
        );
        if (windMw <= LossThresholdMw || State.ShortfallMw(hour) > LossThresholdMw)
            return 0;

        double requiredMw = Math.Min(mustRunMw, Math.Min(availableMw, loadMw)),
            excessMw = Math.Max(0, windMw - (loadMw - requiredMw));
        double curtailedMw =
            dc is null || !IsPlain && GuessFits(dc, windMw - excessMw, requiredMw)
                ? excessMw
                : windMw - (MostWindMw(dc, hour, requiredMw) ?? windMw);
        Cause =
            excessMw <= NoiseMw ? CurtailmentCause.Network
            : curtailedMw > excessMw + NoiseMw ? CurtailmentCause.Both
            : CurtailmentCause.MustRun;
        return curtailedMw > NoiseMw ? curtailedMw : 0;
    }

    protected override void UnitChanged(int unit, double changeMw, bool isDown) =>
        dc?.Trial.ChangeCapacity(unit, changeMw);

    protected override void LineChanged(int line, bool isOut)
    {
        if (line < grid.Lines.Length)
            dc?.Topology.Switch(line, isOut);
    }

    /// <summary>Whether the lines carry a dispatch with so much wind, and the rest in proportion but for the must-run minimum.</summary>
    private bool GuessFits(Dc dc, double usedMw, double requiredMw)
    {
        dc.Topology.Refresh();
        if (!dc.Topology.IsSound || dc.Topology.Islands.Count > 1)
            return false;
        (double windMw, double mustMw, double restMw) = (
            mostMw.Dot(isWind),
            mostMw.Dot(isMustRun),
            grid.Layout.Shed(mostMw).Sum() - usedMw
        );
        double otherMw = grid.Layout.Supply(mostMw).Sum() - windMw - mustMw,
            fromMustMw = Math.Max(requiredMw, mustMw > 0 ? restMw * mustMw / (mustMw + otherMw) : 0);

        Array.Clear(injectionsMw);
        for (int i = 0; i < grid.SupplyBuses.Length; i++)
            injectionsMw[grid.SupplyBuses[i]] =
                mostMw[i] <= 0
                    ? 0
                    : mostMw[i]
                        * (
                            isWind[i] > 0 ? usedMw / windMw
                            : isMustRun[i] > 0 ? fromMustMw / mustMw
                            : (restMw - fromMustMw) / otherMw
                        );
        for (int i = 0; i < grid.LoadBuses.Length; i++)
            injectionsMw[grid.LoadBuses[i]] -= mostMw[grid.Layout.FirstShed + i];
        dc.FlowsMw.Clear();
        dc.Factors.Solve(injectionsMw, dc.FlowsMw);
        if (dc.Factors.LoopFlowsMw.Exists)
            dc.FlowsMw.Add(1, dc.Factors.LoopFlowsMw);
        dc.Topology.Redistribute(dc.FlowsMw);
        Meter.Add(dc.Factors.SolveWork);
        return dc.Factors.LimitsMw.NextExcess(dc.FlowsMw) < 0;
    }

    /// <summary>Null if load is shed.</summary>
    private double? MostWindMw(Dc dc, int hour, double requiredMw)
    {
        (LeastShed problem, DualSimplex simplex) = (dc.Problem, dc.Problem.Simplex);
        if (IsPlain || !problem.TrySolve(hour, [], null, isFirstOfSeveral: true))
            return MostWindByGlop(hour, requiredMw);
        if (problem.ShedMw > LossThresholdMw)
            return null;

        costs.Set(-1, isMustRun);
        if (!problem.TryAlsoMinimise(costs) || simplex.IsFull)
            return MostWindByGlop(hour, requiredMw);
        double reachedMw = isMustRun.Dot(simplex.Values);
        problem.Rows.Forget();
        simplex.NewRow().Set(isMustRun);
        simplex.AddRow(reachedMw, Math.Min(requiredMw, reachedMw), reachedMw + 1);
        costs.Set(-1, isWind);
        simplex.Minimise(costs);
        if (problem.Solve() != SimplexOutcome.Optimal || !problem.IsBalanced())
            return MostWindByGlop(hour, requiredMw);
        BindingLines.AddRange(problem.Rows.LinePrices().Select(line => line.Line));
        return isWind.Dot(simplex.Values);
    }

    private double? MostWindByGlop(int hour, double requiredMw)
    {
        Meter.Add(30_000L * (grid.Buses.Length + grid.Lines.Length));
        foreach (bool withShifts in new[] { true, false })
        {
            using GlopProblem problem = new(State, hour, withShifts, []);
            if (problem.LeastShed() is not double shedMw)
            {
                NeutralShiftStates++;
                continue;
            }
            if (shedMw > LossThresholdMw)
                return null;
            Prices prices = new(grid.Buses.Length);
            double windMw = problem.MostSupply(
                bus => CurtailmentRule.IsWindBus(grid.Buses[bus]),
                bus => CurtailmentRule.IsMustRunBus(grid.Buses[bus]),
                requiredMw
            );
            problem.Fill(prices);
            BindingLines.AddRange(prices.Lines.Select(line => line.Line));
            return windMw;
        }
        throw new InvalidOperationException("GLOP found no dispatch, although shedding all load is one.");
    }
}
