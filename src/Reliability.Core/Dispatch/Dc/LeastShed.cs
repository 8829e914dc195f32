using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The least-shed DC optimal power flow, solved from a good guess with only the flow limits that turn out to bind.
/// </summary>
/// <remarks>
/// The variables are those of the <see cref="DispatchLayout"/>, and the rows are the <see cref="ShedRows"/>. An answer
/// is accepted only with a proof: its flows keep every rating, and its duality gap is nil.
/// </remarks>
internal sealed class LeastShed
{
    public const double ToleranceMw = 1e-6;

    private const double NegligibleShedMw = ToleranceMw / 10;

    private const double LeewayMw = 1e-3;
    private const int BusesOfLargeGrid = 1000;
    private const int MostRowsOfIslandsAndLines = 400;

    private readonly SystemState state;
    private readonly Grid grid;
    private readonly DispatchLayout layout;
    private readonly FlowFactors factors;
    private readonly Topology topology;
    private readonly WorkMeter meter;
    private readonly IslandSums islands;
    private readonly DispatchFlows flows;
    private readonly StartingDispatch start;

    // Views of the simplex's upper bounds.
    private readonly Lanes supplyMw;
    private readonly Lanes loadMw;

    // The objective of the total shed, and what follows it.
    private readonly Lanes shedCosts;
    private readonly OfferTurns turns;
    private double leewayAfterShedMw;

    public LeastShed(SystemState state, Topology topology, TrialDispatch trial, WorkMeter meter)
    {
        this.state = state;
        this.topology = topology;
        this.meter = meter;
        grid = state.Grid;
        layout = grid.Layout;
        factors = trial.Plan.Factors;
        islands = new(state, topology.Islands);
        flows = new(trial, topology, meter);

        int rowsOfIslandsAndLines = Math.Min(MostRowsOfIslandsAndLines, grid.Lines.Length + grid.Buses.Length);
        Simplex = new(layout.Count, rowsOfIslandsAndLines + grid.Links.Length, meter);
        Rows = new(grid, Simplex, topology, islands, flows, factors.LimitsMw);
        start = new(state, trial.Plan, Simplex, islands, flows);
        supplyMw = layout.Supply(Simplex.Upper);
        loadMw = layout.Shed(Simplex.Upper);
        ShedOfBusMw = layout.Shed(Simplex.Values);

        shedCosts = new(layout.Count);
        layout.Shed(shedCosts).Span.Fill(1);
        turns = new(layout, this);
    }

    public DualSimplex Simplex { get; }

    public ShedRows Rows { get; }

    public double ShedMw { get; private set; }

    /// <summary>The shed of each load bus.</summary>
    public Lanes ShedOfBusMw { get; }

    /// <summary>The part of the shed that is in islands with no supply at all.</summary>
    public double StrandedMw => islands.StrandedMw;

    /// <summary>
    /// Whether the guess was the answer, with its shed already split by the rule. The simplex was then not set up.
    /// </summary>
    public bool IsSplit { get; private set; }

    /// <summary>As <see cref="StateEvaluator.Dispatch"/>. False if no answer could be proved.</summary>
    /// <param name="hour">The hour.</param>
    /// <param name="offers">The resources that take part.</param>
    /// <param name="prices">Gets the duals, unless it is null.</param>
    /// <param name="isFirstOfSeveral">Whether more objectives follow, so that the simplex must be set up.</param>
    public bool TrySolve(int hour, Span<Offer> offers, Prices? prices, bool isFirstOfSeveral = false)
    {
        leewayAfterShedMw = 0;
        return TrySolveOnce(hour, offers, prices, isFirstOfSeveral);
    }

    /// <summary>
    /// As <see cref="TrySolve"/>, for a large grid on which that has failed. The total shed is proved as strictly. The
    /// objectives that follow may miss a limit by a kilowatt, which can spare GLOP minutes of work.
    /// </summary>
    public bool TrySolveWithLeeway(int hour, Span<Offer> offers, Prices? prices)
    {
        if (grid.Buses.Length < BusesOfLargeGrid)
            return false;
        leewayAfterShedMw = LeewayMw;
        Rows.Forget();
        return TrySolveOnce(hour, offers, prices, isFirstOfSeveral: false);
    }

    /// <summary>Among the optima so far, finds those of one more objective.</summary>
    public bool TryAlsoMinimise(Lanes costs)
    {
        Simplex.KeepToOptima();
        return TryMinimise(costs);
    }

    /// <summary>Finds the optima of an objective within the present bounds and rows.</summary>
    public bool TryMinimise(Lanes costs)
    {
        Simplex.Minimise(costs);
        return Solve() == SimplexOutcome.Optimal;
    }

    /// <summary>Runs the simplex, adding rows until the dispatch overloads nothing.</summary>
    public SimplexOutcome Solve()
    {
        while (true)
        {
            SimplexOutcome outcome = Simplex.Solve();
            if (outcome != SimplexOutcome.Optimal)
                return outcome;
            if (!Rows.TryLimitOverloads(out int addedRows))
                return SimplexOutcome.GaveUp;
            if (addedRows == 0)
                return SimplexOutcome.Optimal;
        }
    }

    /// <summary>Checks each island's balance afresh, since the simplex only follows changes.</summary>
    public bool IsBalanced()
    {
        for (int island = 0; island < islands.Count; island++)
        {
            bool balances = Math.Abs(islands.ExcessMw(island, Simplex.Values)) < ToleranceMw + Simplex.Leeway;
            if (!balances)
                return false;
        }
        return true;
    }

    public bool IsStranded(int bus) => islands.AtBus(bus).IsDark;

    private bool TrySolveOnce(int hour, Span<Offer> offers, Prices? prices, bool isFirstOfSeveral)
    {
        Simplex.Leeway = 0;
        topology.Refresh();
        if (!topology.IsSound)
            return false;
        state.WriteUpperBounds(hour, Simplex.Upper);
        islands.Refresh(supplyMw, loadMw, offers);
        meter.Add(DispatchCost.OfIslandSums(islands.Count, layout.Count));

        // Where supply is short, the guess is often the answer.
        bool keepsRows = Rows.KeepIfCurrent();
        bool prefersGuess = offers.IsEmpty && islands[Islands.Main].IsShort;
        bool reusesLast = keepsRows && !prefersGuess && start.TryReuseLast(hour);
        if (!reusesLast)
            ShedMw = start.Guess(hour);

        bool guessMayDo = !reusesLast && offers.IsEmpty && !isFirstOfSeveral;
        IsSplit = guessMayDo && factors.KeepsRatings(flows.Mw) && EvenShedIsTheRule();
        if (IsSplit)
        {
            WritePrices(prices);
            return true;
        }

        SetBounds(offers);
        if (TrySetUpRows(keepsRows) && TryOptimise(offers, prices))
            return true;

        // Rounding gathers in a tableau that is kept, so a failure with one is worth a fresh start.
        Rows.Forget();
        return keepsRows && TrySolveOnce(hour, offers, prices, isFirstOfSeveral);
    }

    /// <summary>The guess sheds evenly within each island. Priorities or links can call for another split.</summary>
    private bool EvenShedIsTheRule()
    {
        bool hasShedToShare = ShedMw > StrandedMw;
        return !hasShedToShare || (!grid.HasPriorities && grid.Links.Length == 0);
    }

    /// <summary>Sets every bound but the upper ones of supply and shed, which the state has written.</summary>
    private void SetBounds(Span<Offer> offers)
    {
        layout.All(Simplex.Lower).Clear();
        Simplex.Upper.Slice(layout.FirstLink, layout.Count - layout.FirstLink).Clear();
        foreach (Offer offer in offers)
            Simplex.SetBounds(VariableOf(offer), offer.LeastMw, offer.MostMw);

        for (int link = 0; link < grid.Links.Length; link++)
        {
            bool isOut = state.IsLinkOut(link);
            double leastMw = isOut ? 0 : grid.Links[link].MinMw;
            double mostMw = isOut ? 0 : grid.Links[link].MaxMw;
            int fromEnd = layout.FirstLink + 2 * link;
            int toEnd = fromEnd + 1;
            Simplex.SetBounds(fromEnd, -mostMw, -leastMw);
            Simplex.SetBounds(toEnd, leastMw, mostMw);
        }

        for (int island = 0; island < islands.Count; island++)
        {
            if (!islands[island].HasChoices)
                Simplex.FixWhere(islands.Mask(island));
        }
    }

    private int VariableOf(Offer offer) => layout.FirstResource + offer.Resource;

    private bool TrySetUpRows(bool keepsRows)
    {
        if (!keepsRows)
            return Rows.TryStart();
        Rows.Revalue();
        return true;
    }

    /// <summary>Minimises the shed, and then the output of each offer in turn.</summary>
    private bool TryOptimise(Span<Offer> offers, Prices? prices)
    {
        if (!TryMinimise(shedCosts))
            return false;
        ShedMw = ShedOfBusMw.Sum();
        if (!IsProvedLeast())
            return false;
        WritePrices(prices);
        Simplex.Leeway = leewayAfterShedMw;
        return (offers.IsEmpty || turns.TryMinimise(offers)) && IsBalanced();
    }

    private bool IsProvedLeast()
    {
        bool shedsOnlyStranded = ShedMw - StrandedMw < NegligibleShedMw;
        if (shedsOnlyStranded)
            return true;

        // The simplex takes a negligible cost for none, and each can leave that share of its variable's range as a gap.
        double allowedGapMw = ToleranceMw + DualSimplex.Negligible * (loadMw.Sum() + supplyMw.Sum());
        return Simplex.DualityGap(shedCosts) < allowedGapMw;
    }

    private void WritePrices(Prices? prices)
    {
        if (prices is null)
            return;
        prices.ResetTo(atEveryBus: 0);
        WriteBusPrices(prices, grid.ResourceBuses, layout.FirstResource, cost: 0);
        WriteBusPrices(prices, grid.SupplyBuses, firstVariable: 0, cost: 0);
        WriteBusPrices(prices, grid.LoadBuses, layout.FirstShed, cost: 1);
        if (!IsSplit)
            prices.Lines.AddRange(Rows.LinePrices());
    }

    /// <summary>
    /// A bus's price is the cost of its variable less the reduced cost. An island that the simplex has not priced is
    /// worth 1 throughout if it is short, and otherwise 0.
    /// </summary>
    private void WriteBusPrices(Prices prices, int[] buses, int firstVariable, double cost)
    {
        for (int place = 0; place < buses.Length; place++)
        {
            int bus = buses[place];
            IslandSum island = islands.AtBus(bus);
            if (!IsSplit && island.HasChoices)
                prices.AtBus[bus] = cost - Simplex.ReducedCost(firstVariable + place);
            else
                prices.AtBus[bus] = island.IsShort ? 1 : 0;
        }
    }
}
