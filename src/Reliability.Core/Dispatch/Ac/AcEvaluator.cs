using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>An AC network, full or linearised. A case is solved unless an equal one has been, or a power flow proves it adequate.</summary>
/// <remarks>Less load can raise voltages past their limits, and an outage can bring them back. So no case is ever inferred from another.</remarks>
internal sealed class AcEvaluator : StateEvaluator
{
    private readonly AcNetwork network;
    private readonly AcCase state;
    private readonly AcOptimum optimum;
    private readonly IAcProgram program;
    private readonly FlowProof? proof;
    private readonly Predicate<int> isUnitOut;
    private readonly int[] causesDown;

    // The cases since the last reset. Each counts its work once, whether or not some other evaluator had solved it.
    private readonly Dictionary<UInt128, AcSolution> seen = [];

    /// <param name="network">The grid and its model.</param>
    /// <param name="triesProofs">False to hand every case to the optimiser.</param>
    public AcEvaluator(AcNetwork network, bool triesProofs = true)
        : base(network.Ac.Grid)
    {
        (AcGrid ac, bool isLinear) = (network.Ac, network.Model == AcModel.Linearised);
        (this.network, state, optimum, causesDown) = (network, new(ac), new(ac), new int[ac.Grid.Units.Length]);
        program = isLinear ? new LinearAcProgram(ac, state) : new InteriorPoint(ac, state);
        proof = triesProofs ? new(ac, state, isLinear ? new LinearFlows(ac, state) : new AcFlows(ac, state)) : null;

        // A derated unit keeps all its reactive range.
        isUnitOut = unit => causesDown[unit] > 0 && State.LostMw[unit] >= ac.Grid.Units[unit].CapacityMw;
    }

    /// <summary>That of the last <see cref="Shed"/>.</summary>
    public AcSolution Solution { get; private set; } = new(0, 0);

    public override int[] DisconnectedBuses => Solution.Disconnected;

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        Array.Clear(causesDown);
        seen.Clear();
    }

    public override bool ProvesAdequate(int firstHour, int lastHour) => false;

    public override double Shed(int hour)
    {
        UInt128 fingerprint = state.Set(State, hour, isUnitOut);
        Meter.Add(10 * (state.Buses.Length + causesDown.Length));
        if (!seen.TryGetValue(fingerprint, out AcSolution? solution))
        {
            seen[fingerprint] = solution = network.Find(fingerprint) ?? Solve(fingerprint, State.YearKind.LoadMw(hour));
            Meter.Add(solution.Work);
        }
        if (Prices is not null && solution.ShedMw > 0)
            WritePrices(Prices, solution);
        return (Solution = solution).ShedMw;
    }

    public override double Dispatch(int hour, Span<Offer> offers) =>
        throw new NotSupportedException("An AC study has no stores or time-limited resources.");

    /// <summary>Losses tell the buses apart, so the least total leaves nothing to choose.</summary>
    public override ReadOnlySpan<BusShed> Split() => Solution.Split;

    protected override void UnitChanged(int unit, double changeMw, bool isDown) => causesDown[unit] += isDown ? 1 : -1;

    private static void WritePrices(Prices prices, AcSolution solution)
    {
        prices.Set(0);
        prices.OfLoad ??= new double[solution.Margins.Length];
        for (int bus = 0; bus < solution.Margins.Length; bus++)
            (prices.AtBus[bus], prices.OfLoad[bus]) = (solution.Margins[bus].Supply, solution.Margins[bus].Load);
        prices.Lines.AddRange(solution.Ratings);
    }

    private AcSolution Solve(UInt128 fingerprint, double loadMw)
    {
        state.FindIslands();
        long before = proof?.Work ?? 0;
        bool isProved = proof is not null && network.UsualPoint(loadMw) is { } usual && proof.Serves(usual);
        long work = (proof?.Work ?? 0) - before;
        AcSolution solution = isProved ? new(0, 0) : AcSolution.Of(network.Ac, state, program, optimum);
        return network.Keep(fingerprint, solution with { Work = solution.Work + work }, isProved);
    }
}
