using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// Finds the shed on an AC network, full or linearised. A case goes to the optimal power flow unless an equal one has
/// been solved, or a power flow proves it adequate.
/// </summary>
/// <remarks>
/// Less load can raise voltages past their limits, and an outage can bring them back. So no case is ever inferred from
/// another.
/// </remarks>
internal sealed class AcEvaluator : StateEvaluator
{
    private readonly AcNetwork network;
    private readonly AcCase acCase;
    private readonly AcCaseSolver solver;
    private readonly PowerFlowProof? proof;

    // How many causes of outage each unit has at present.
    private readonly int[] causesDown;

    // Made once, so that an evaluation allocates nothing.
    private readonly Predicate<int> isUnitOut;

    // The cases since the last reset. Each counts its work once, whether or not some other evaluator had solved it.
    private readonly Dictionary<UInt128, AcSolution> seen = [];

    /// <param name="network">The grid and its model.</param>
    /// <param name="triesProofs">False to hand every case to the optimal power flow.</param>
    public AcEvaluator(AcNetwork network, bool triesProofs = true)
        : base(network.Grid)
    {
        this.network = network;
        causesDown = new int[network.Grid.Units.Length];
        isUnitOut = IsUnitOut;

        AcGrid acGrid = network.AcGrid;
        bool isLinear = network.Model == AcModel.Linearised;
        acCase = new(acGrid);
        IOpfSolver opf = isLinear ? new LinearOpf(acGrid, acCase) : new InteriorPointOpf(acGrid, acCase);
        solver = new(acGrid, acCase, opf);
        if (triesProofs)
        {
            AcFlows flows = isLinear ? new LinearFlows(acGrid, acCase) : new AcFlows(acGrid, acCase);
            proof = new(acGrid, acCase, flows);
        }
    }

    /// <summary>The solution of the last <see cref="Shed"/>.</summary>
    public AcSolution Solution { get; private set; } = AcSolution.Served(work: 0);

    public override int[] DisconnectedBuses => Solution.DisconnectedBuses;

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        Array.Clear(causesDown);
        seen.Clear();
    }

    public override bool ProvesAdequate(int firstHour, int lastHour) => false;

    public override double Shed(int hour)
    {
        Interruption.ThrowIfRequested();
        UInt128 fingerprint = acCase.Set(State, hour, isUnitOut);
        Meter.Add(AcCost.OfSettingCase(acCase.Buses.Length, causesDown.Length));
        if (!seen.TryGetValue(fingerprint, out AcSolution? solution))
        {
            solution = network.Solutions.Find(fingerprint) ?? Solve(fingerprint, State.YearKind.LoadMw(hour));
            seen[fingerprint] = solution;
            Meter.Add(solution.Work);
        }
        if (Prices is not null && solution.ShedMw > 0)
            WritePrices(Prices, solution);
        Solution = solution;
        return solution.ShedMw;
    }

    public override double Dispatch(int hour, Span<Offer> offers) =>
        throw new NotSupportedException("An AC study has no stores or time-limited resources.");

    /// <summary>Losses tell the buses apart, so the least total leaves nothing to choose.</summary>
    public override ReadOnlySpan<BusShed> Split() => Solution.Split;

    protected override void UnitChanged(int unit, double changeMw, bool isDown) => causesDown[unit] += isDown ? 1 : -1;

    private static void WritePrices(Prices prices, AcSolution solution)
    {
        prices.ResetTo(0);
        prices.OfLoad ??= new double[solution.Margins.Length];
        for (int bus = 0; bus < solution.Margins.Length; bus++)
        {
            prices.AtBus[bus] = solution.Margins[bus].Supply;
            prices.OfLoad[bus] = solution.Margins[bus].Load;
        }
        prices.Lines.AddRange(solution.RatingPrices);
    }

    /// <summary>A unit that is only derated is not out, and keeps all its reactive range.</summary>
    private bool IsUnitOut(int unit) => causesDown[unit] > 0 && State.LostMw[unit] >= State.Grid.Units[unit].CapacityMw;

    private AcSolution Solve(UInt128 fingerprint, double loadMw)
    {
        acCase.FindIslands();
        if (TryProve(loadMw, out long proofWork))
        {
            AcSolution served = AcSolution.Served(proofWork);
            network.Solutions.AddProof(fingerprint, served);
            return served;
        }

        AcSolution optimum = solver.Solve();
        optimum = optimum with { Work = optimum.Work + proofWork };
        network.Solutions.AddOptimum(fingerprint, optimum);
        return optimum;
    }

    private bool TryProve(double loadMw, out long work)
    {
        work = 0;
        if (proof is null)
            return false;
        OperatingPoint? usual = network.UsualPoint(loadMw);
        return usual is not null && proof.TryProve(usual, out work);
    }
}
