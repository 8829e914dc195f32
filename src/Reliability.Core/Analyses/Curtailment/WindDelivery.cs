using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>How much of the wind in a <see cref="SupplyMix"/> the DC network can deliver, without GLOP.</summary>
internal sealed class WindDelivery
{
    // Every bound of the simplex is finite, so a row that needs no upper one gets this much room.
    private const double HeadroomMw = 1;

    private readonly Grid grid;
    private readonly FlowFactors factors;
    private readonly SupplyMix mix;
    private readonly WorkMeter meter;
    private readonly Topology topology;
    private readonly TrialDispatch trial;
    private readonly LeastShed problem;
    private readonly double[] injectionsMw;
    private readonly Lanes flowsMw;
    private readonly Lanes costs;

    public WindDelivery(TrialPlan plan, SystemState state, SupplyMix mix, WorkMeter meter)
    {
        grid = plan.Grid;
        factors = plan.Factors;
        this.mix = mix;
        this.meter = meter;

        // A curtailment study's work leaves out that of following the lines and the units.
        WorkMeter uncounted = new();
        topology = new(grid, factors, uncounted);
        trial = new(plan, state, topology, uncounted);
        problem = new(state, topology, trial, meter);

        injectionsMw = new double[grid.Buses.Length];
        flowsMw = factors.NewFlows();
        costs = new(grid.Layout.Count);
    }

    /// <summary>Puts everything back in service.</summary>
    public void Reset()
    {
        topology.Reset();
        trial.Reset();
    }

    public void ChangeCapacity(int unit, double changeMw) => trial.ChangeCapacity(unit, changeMw);

    public void SwitchLine(int line, bool isOut) => topology.Switch(line, isOut);

    /// <summary>
    /// Whether the lines carry a simple dispatch that uses so much wind. The other units share the rest of the load in
    /// proportion to their capacity, except that the must-run units give at least what is required.
    /// </summary>
    public bool CarriesGuess(double usedWindMw, double requiredMw)
    {
        topology.Refresh();
        if (!topology.IsSound || topology.Islands.Count > 1)
            return false;

        GuessInjections(usedWindMw, requiredMw);
        flowsMw.Clear();
        factors.Solve(injectionsMw, flowsMw);
        factors.AddLoopFlows(flowsMw);
        topology.Redistribute(flowsMw);
        meter.Add(factors.SolveWork);
        return factors.KeepsRatings(flowsMw);
    }

    /// <summary>The least wind curtailed, which is 0 if load is shed. Null if no answer could be proved.</summary>
    /// <param name="hour">The hour of the mix.</param>
    /// <param name="requiredMw">What the must-run units give at least, as far as the network allows.</param>
    /// <param name="bindingLines">Gets the lines whose ratings hold the wind back.</param>
    public double? LeastCurtailedMw(int hour, double requiredMw, List<int> bindingLines)
    {
        if (!problem.TrySolve(hour, [], prices: null, isFirstOfSeveral: true))
            return null;
        if (problem.ShedMw > StateEvaluator.LossThresholdMw)
            return 0;
        if (!TryRequireMustRun(requiredMw))
            return null;

        costs.Set(-1, mix.WindMask);
        if (!problem.TryMinimise(costs) || !problem.IsBalanced())
            return null;
        bindingLines.AddRange(problem.Rows.LinePrices().Select(binding => binding.Line));
        return mix.WindMw - mix.WindMask.Dot(problem.Simplex.Values);
    }

    private void GuessInjections(double usedWindMw, double requiredMw)
    {
        double mustRunMw = mix.MustRunCapacityMw;
        double otherMw = mix.OtherCapacityMw;
        double restMw = mix.LoadMw - usedWindMw;
        double proportionalMw = mustRunMw > 0 ? restMw * mustRunMw / (mustRunMw + otherMw) : 0;
        double fromMustRunMw = Math.Max(requiredMw, proportionalMw);

        double windLoading = usedWindMw / mix.WindMw;
        double mustRunLoading = fromMustRunMw / mustRunMw;
        double otherLoading = (restMw - fromMustRunMw) / otherMw;
        Array.Clear(injectionsMw);
        for (int place = 0; place < grid.SupplyBuses.Length; place++)
        {
            // A kind of unit with no capacity has no loading to multiply by.
            double capacityMw = mix.MostMw[place];
            injectionsMw[grid.SupplyBuses[place]] = capacityMw <= 0 ? 0 : capacityMw * LoadingAt(place);
        }
        for (int place = 0; place < grid.LoadBuses.Length; place++)
            injectionsMw[grid.LoadBuses[place]] -= mix.MostMw[grid.Layout.FirstShed + place];

        double LoadingAt(int place)
        {
            if (mix.WindMask[place] > 0)
                return windLoading;
            return mix.MustRunMask[place] > 0 ? mustRunLoading : otherLoading;
        }
    }

    /// <summary>Adds a row that holds the must-run units to what is required, or to the most they can give.</summary>
    private bool TryRequireMustRun(double requiredMw)
    {
        DualSimplex simplex = problem.Simplex;
        costs.Set(-1, mix.MustRunMask);
        if (!problem.TryAlsoMinimise(costs) || simplex.IsFull)
            return false;
        double reachedMw = mix.MustRunMask.Dot(simplex.Values);

        // The new row is not one of the problem's own, so the next solve must not keep them.
        problem.Rows.Forget();
        simplex.NewRow().Set(mix.MustRunMask);
        simplex.AddRow(reachedMw, lower: Math.Min(requiredMw, reachedMw), upper: reachedMw + HeadroomMw);
        return true;
    }
}
