using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The least-shed DC optimal power flow, solved from a good guess with only the flow limits that turn out to bind.</summary>
/// <remarks>
/// The variables are those of the <see cref="DispatchLayout"/>, and the rows are the <see cref="ShedRows"/>. An answer
/// is accepted only with a proof: its flows keep every rating, and its duality gap is nil.
/// </remarks>
internal sealed class LeastShed
{
    public const double ToleranceMw = 1e-6;
    private const int MaxRows = 400;

    private readonly SystemState state;
    private readonly Grid grid;
    private readonly DispatchLayout layout;
    private readonly TrialPlan plan;
    private readonly Topology topology;
    private readonly IslandSums islands;
    private readonly DispatchFlows flows;
    private readonly Lanes preferredMw,
        supplyMw,
        loadMw,
        outputMw,
        shedCosts,
        nextCosts;
    private (int Hour, double LoadFactor, double LoadMw) last;
    private long work;

    public LeastShed(SystemState state, Topology topology, TrialDispatch trial)
    {
        (this.state, grid, layout, plan, this.topology) = (state, state.Grid, state.Grid.Layout, trial.Plan, topology);
        (islands, flows) = (new(state, topology.Islands), new(trial, topology));
        Simplex = new(layout.Count, Math.Min(MaxRows, grid.Lines.Length + grid.Buses.Length) + grid.Links.Length);
        Rows = new(grid, Simplex, topology, islands, flows, plan.Factors.LimitsMw);
        (supplyMw, loadMw, outputMw, Sheds) = (
            layout.Supply(Simplex.Upper),
            layout.Shed(Simplex.Upper),
            layout.Supply(Simplex.Values),
            layout.Shed(Simplex.Values)
        );
        (preferredMw, shedCosts, nextCosts) = (new(layout.FirstShed), new(layout.Count), new(layout.Count));
        layout.Shed(shedCosts).Span.Fill(1);
    }

    public DualSimplex Simplex { get; }

    public ShedRows Rows { get; }

    /// <summary>The shed of each load bus.</summary>
    public Lanes Sheds { get; }

    public double ShedMw { get; private set; }

    /// <summary>The part of the shed that is in islands with no supply at all.</summary>
    public double StrandedMw => islands.StrandedMw;

    /// <summary>Whether <see cref="Sheds"/> already split the shed by the rule, so that the simplex was not set up.</summary>
    public bool IsSplit { get; private set; }

    public long Work => work + Simplex.Work + flows.Work;

    public void ResetWork() => (work, Simplex.Work, flows.Work) = (0, 0, 0);

    /// <summary>As <see cref="StateEvaluator.Dispatch"/>. False if no answer could be proved. If more objectives follow, the simplex is always set up.</summary>
    public bool TrySolve(int hour, Span<Offer> offers, Prices? prices, bool isFirstOfSeveral = false)
    {
        topology.Refresh();
        if (!topology.IsSound)
            return false;
        state.Fill(hour, Simplex.Upper);
        islands.Refresh(supplyMw, loadMw, offers);
        work += 40 + (islands.Count + 1) * layout.Count / 2;

        bool keepsRows = Rows.KeepIfCurrent(),
            scales = keepsRows && TryScale(hour, offers.IsEmpty);
        if (!scales)
            Guess();
        last = (hour, state.YearKind.LoadFactor, state.YearKind.LoadMw(hour));
        IsSplit =
            !scales
            && offers.IsEmpty
            && !isFirstOfSeveral
            && plan.Factors.LimitsMw.NextExcess(flows.Mw) < 0
            && !(ShedMw > StrandedMw && (grid.HasPriorities || grid.Links.Length > 0));
        if (IsSplit)
        {
            Fill(prices);
            return true;
        }
        if (SetUp(offers, keepsRows) && TryOptimise(offers, prices))
            return true;

        // Rounding gathers in a tableau that is kept, so a failure with one is worth a fresh start.
        Rows.Forget();
        return keepsRows && TrySolve(hour, offers, prices, isFirstOfSeveral);
    }

    /// <summary>Among the optima so far, finds those of one more objective.</summary>
    public bool TryAlsoMinimise(Lanes costs)
    {
        Simplex.KeepToOptima();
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
            if (Rows.LimitOverloads() is not int added)
                return SimplexOutcome.GaveUp;
            if (added == 0)
                return SimplexOutcome.Optimal;
        }
    }

    /// <summary>Checks each island's balance afresh, since the simplex only follows changes.</summary>
    public bool IsBalanced()
    {
        for (int island = 0; island < islands.Count; island++)
        {
            if (!(Math.Abs(islands.ExcessMw(island, Simplex.Values)) < ToleranceMw))
                return false;
        }
        return true;
    }

    public bool IsStranded(int bus) => islands.AtBus(bus).IsDark;

    /// <summary>Starts from the last solution, if its loads are this hour's or a multiple of them. Where supply is short, the guess is often the answer.</summary>
    private bool TryScale(int hour, bool guessMaySuffice)
    {
        if (guessMaySuffice && islands[Islands.Main].IsShort)
            return false;
        if (hour == last.Hour && state.YearKind.LoadFactor == last.LoadFactor)
            return true;
        if (!grid.HasOneLoadShape || plan.Factors.LoopFlowsMw.Exists || last.LoadMw <= 0)
            return false;
        double factor = state.YearKind.LoadMw(hour) / last.LoadMw;
        layout.All(Simplex.Values).Set(factor, Simplex.Values);
        flows.Scale(factor);
        return true;
    }

    /// <summary>Balances each island as if its lines had no limits: preferred output first, then the rest, then an even shed.</summary>
    private void Guess()
    {
        preferredMw.Clear();
        preferredMw.Add(1, plan.Shares, state.FirmMwAtSupply);
        layout.All(Simplex.Values).Clear();
        ShedMw = 0;
        for (int index = 0; index < islands.Count; index++)
        {
            (IslandSum island, Lanes mask) = (islands[index], islands.Mask(index));
            double firstMw = preferredMw.Dot(mask);
            double rest =
                island.IsDark || island.LoadMw <= firstMw ? 0
                : island.LoadMw >= island.SupplyMw ? 1
                : (island.LoadMw - firstMw) / (island.SupplyMw - firstMw);
            double preferred =
                island.IsDark || island.LoadMw == 0 ? 0
                : island.LoadMw <= firstMw ? island.LoadMw / firstMw
                : 1 - rest;
            double shed =
                island.IsDark ? 1
                : island.IsShort ? 1 - island.SupplyMw / island.LoadMw
                : 0;
            outputMw.Add(preferred, preferredMw, mask);
            outputMw.Add(rest, supplyMw, mask);
            Sheds.Add(shed, loadMw, layout.Shed(mask));
            ShedMw += shed * island.LoadMw;
            if (index == Islands.Main)
                flows.Start(preferredMw, preferred + rest, loadMw, shed);
        }
        flows.Follow(Simplex.Values);
    }

    private bool SetUp(Span<Offer> offers, bool keepsRows)
    {
        layout.All(Simplex.Lower).Clear();
        Simplex.Upper.Slice(layout.FirstLink, layout.Count - layout.FirstLink).Clear();
        foreach (Offer offer in offers)
            (
                Simplex.Lower[layout.FirstResource + offer.Resource],
                Simplex.Upper[layout.FirstResource + offer.Resource]
            ) = (offer.LeastMw, offer.MostMw);
        for (int link = 0, j = layout.FirstLink; link < grid.Links.Length; link++, j += 2)
        {
            (double least, double most) = state.IsLinkOut(link)
                ? (0, 0)
                : (grid.Links[link].MinMw, grid.Links[link].MaxMw);
            (Simplex.Lower[j], Simplex.Upper[j], Simplex.Lower[j + 1], Simplex.Upper[j + 1]) = (
                -most,
                -least,
                least,
                most
            );
        }
        for (int island = 0; island < islands.Count; island++)
        {
            if (!islands[island].HasChoices)
                Simplex.FixWhere(islands.Mask(island));
        }

        if (keepsRows)
            Rows.Revalue();
        return keepsRows || Rows.Start();
    }

    private bool TryOptimise(Span<Offer> offers, Prices? prices)
    {
        Simplex.Minimise(shedCosts);
        if (Solve() != SimplexOutcome.Optimal)
            return false;
        ShedMw = Sheds.Sum();

        // The simplex takes a negligible cost for none, and each can leave that share of its variable's range as a gap.
        if (
            !(
                ShedMw - StrandedMw < ToleranceMw / 10
                || Simplex.DualityGap(shedCosts)
                    < ToleranceMw + DualSimplex.Negligible * (loadMw.Sum() + supplyMw.Sum())
            )
        )
            return false;
        Fill(prices);

        foreach (ref Offer offer in offers)
        {
            nextCosts.Clear();
            nextCosts[layout.FirstResource + offer.Resource] = 1;
            if (!TryAlsoMinimise(nextCosts))
                return false;
            offer.Mw = Simplex.Values[layout.FirstResource + offer.Resource];
        }
        return IsBalanced();
    }

    /// <summary>An island that the simplex has not priced is worth 1 throughout if it is short, and else 0.</summary>
    private void Fill(Prices? prices)
    {
        if (prices is null)
            return;
        prices.Set(0);
        foreach (
            (int[] buses, int first, int cost) in new[]
            {
                (grid.SupplyBuses, 0, 0),
                (grid.LoadBuses, layout.FirstShed, 1),
            }
        )
        {
            for (int i = 0; i < buses.Length; i++)
            {
                IslandSum island = islands.AtBus(buses[i]);
                prices.AtBus[buses[i]] =
                    !IsSplit && island.HasChoices ? cost - Simplex.ReducedCost(first + i)
                    : island.IsShort ? 1
                    : 0;
            }
        }
        if (!IsSplit)
            prices.Lines.AddRange(Rows.LinePrices());
    }
}
