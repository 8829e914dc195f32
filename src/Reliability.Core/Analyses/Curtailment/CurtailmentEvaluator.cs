using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>
/// Gives the least wind curtailed in place of the least load shed, so that the same simulation counts its hours, energy
/// and events.
/// </summary>
/// <remarks>
/// Load comes first, then the must-run minimum as far as the units and the network allow, then the wind.
/// An hour that sheds load counts as no curtailment. The grid comes from <see cref="CurtailmentRule.Separate"/>.
/// </remarks>
internal sealed class CurtailmentEvaluator : StateEvaluator
{
    private const double NoiseMw = 1e-5;

    private readonly Grid grid;
    private readonly double mustRunMw;
    private readonly HashSet<int> windBuses;
    private readonly HashSet<int> mustRunBuses;
    private readonly SupplyMix mix;

    // Null on a copper plate.
    private readonly WindDelivery? delivery;

    /// <param name="grid">The grid.</param>
    /// <param name="network">Null for a copper plate.</param>
    /// <param name="rule">The rule that made the grid.</param>
    public CurtailmentEvaluator(Grid grid, DcNetwork? network, CurtailmentRule rule)
        : base(grid)
    {
        this.grid = grid;
        mustRunMw = rule.MustRunMw;
        windBuses = rule.WindBuses(grid);
        mustRunBuses = rule.MustRunBuses(grid);
        mix = new(grid, windBuses, mustRunBuses);
        delivery = network is null ? null : new(network.TrialPlan, State, mix, Meter);
    }

    /// <summary>Whether to skip the shortcuts and hand every state to GLOP, as a check.</summary>
    public bool IsPlain { get; init; }

    /// <summary>Of the last <see cref="Shed"/>, if it curtailed.</summary>
    public CurtailmentCause Cause { get; private set; }

    /// <summary>Of the last <see cref="Shed"/>: the lines whose ratings held the wind back.</summary>
    public List<int> BindingLines { get; } = [];

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        delivery?.Reset();
    }

    public override bool ProvesAdequate(int firstHour, int lastHour) => false;

    public override double Dispatch(int hour, Span<Offer> offers) => Shed(hour);

    public override ReadOnlySpan<BusShed> Split() => [];

    public override double Shed(int hour)
    {
        BindingLines.Clear();
        mix.Set(State, hour);
        Meter.Add(DispatchCost.OfSupplyMix(grid.Layout.Count));
        if (mix.WindMw <= LossThresholdMw || State.ShortfallMw(hour) > LossThresholdMw)
            return 0;

        // The excess is the wind that even a copper plate could not take.
        double requiredMw = Math.Min(mustRunMw, Math.Min(mix.MustRunCapacityMw, mix.LoadMw));
        double roomForWindMw = mix.LoadMw - requiredMw;
        double excessMw = Math.Max(0, mix.WindMw - roomForWindMw);

        double curtailedMw = LeastCurtailedMw(hour, requiredMw, excessMw);
        Cause = CauseOf(curtailedMw, excessMw);
        return curtailedMw > NoiseMw ? curtailedMw : 0;
    }

    protected override void UnitChanged(int unit, double changeMw, bool isDown) =>
        delivery?.ChangeCapacity(unit, changeMw);

    protected override void LineChanged(int line, bool isOut)
    {
        bool isLink = line >= grid.Lines.Length;
        if (!isLink)
            delivery?.SwitchLine(line, isOut);
    }

    private static CurtailmentCause CauseOf(double curtailedMw, double excessMw)
    {
        if (excessMw <= NoiseMw)
            return CurtailmentCause.Network;
        return curtailedMw > excessMw + NoiseMw ? CurtailmentCause.Both : CurtailmentCause.MustRun;
    }

    /// <summary>By the cheapest proof that works: a guess, then the simplex, then GLOP.</summary>
    private double LeastCurtailedMw(int hour, double requiredMw, double excessMw)
    {
        if (delivery is null)
            return excessMw;
        if (IsPlain)
            return AskGlop(hour, requiredMw);
        if (delivery.CarriesGuess(mix.WindMw - excessMw, requiredMw))
            return excessMw;
        return delivery.LeastCurtailedMw(hour, requiredMw, BindingLines) ?? AskGlop(hour, requiredMw);
    }

    private double AskGlop(int hour, double requiredMw)
    {
        Meter.Add(DispatchCost.OfGlopProblem(grid.Buses.Length, grid.Lines.Length));
        if (TrySolveByGlop(hour, requiredMw, withShifts: true) is double curtailedMw)
            return curtailedMw;

        NeutralShiftStates++;
        return TrySolveByGlop(hour, requiredMw, withShifts: false) ?? throw GlopProblem.NoDispatchFound();
    }

    /// <summary>The least wind curtailed, which is 0 if load is shed. Null if no dispatch keeps the ratings.</summary>
    private double? TrySolveByGlop(int hour, double requiredMw, bool withShifts)
    {
        using GlopProblem problem = new(State, hour, withShifts, offers: []);
        if (problem.LeastShedMw() is not double shedMw)
            return null;
        if (shedMw > LossThresholdMw)
            return 0;

        double usedWindMw = problem.MostSupplyMw(
            isWanted: windBuses.Contains,
            hasMinimum: mustRunBuses.Contains,
            minimumMw: requiredMw
        );
        BindingLines.AddRange(problem.LinePrices().Select(binding => binding.Line));
        return mix.WindMw - usedWindMw;
    }
}
