using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Gives the simplex of a <see cref="LeastShed"/> a point to start from, with its flows: the last solution if that can
/// be scaled to the new hour, or else a guess.
/// </summary>
internal sealed class StartingDispatch(
    SystemState state,
    TrialPlan plan,
    DualSimplex simplex,
    IslandSums islands,
    DispatchFlows flows
)
{
    private readonly DispatchLayout layout = state.Grid.Layout;

    // Views of the simplex's bounds and values.
    private readonly Lanes supplyMw = state.Grid.Layout.Supply(simplex.Upper);
    private readonly Lanes loadMw = state.Grid.Layout.Shed(simplex.Upper);
    private readonly Lanes outputMw = state.Grid.Layout.Supply(simplex.Values);
    private readonly Lanes shedMw = state.Grid.Layout.Shed(simplex.Values);

    // The firm capacity in service at each supply bus, at the plan's shares.
    private readonly Lanes preferredMw = new(state.Grid.Layout.FirstShed);

    // What the point in the simplex is for.
    private int lastHour;
    private double lastLoadFactor;
    private double lastLoadMw;

    /// <summary>Starts from the last solution, if its loads are this hour's or a multiple of them.</summary>
    public bool TryReuseLast(int hour)
    {
        bool hasSameLoads = hour == lastHour && state.YearKind.LoadFactor == lastLoadFactor;
        if (!hasSameLoads && !TryScaleLast(hour))
            return false;
        Remember(hour);
        return true;
    }

    /// <summary>
    /// Balances each island as if its lines had no limits: by the preferred output first, then by the rest of the
    /// supply, and then by an even shed. Returns the total shed.
    /// </summary>
    public double Guess(int hour)
    {
        preferredMw.Clear();
        preferredMw.Add(1, plan.Shares, state.FirmMwAtSupply);
        layout.All(simplex.Values).Clear();

        double totalShedMw = 0;
        for (int index = 0; index < islands.Count; index++)
        {
            IslandSum island = islands[index];
            Lanes mask = islands.Mask(index);
            double islandPreferredMw = preferredMw.Dot(mask);
            double ofSupply = WeightOfFullSupply(island, islandPreferredMw);
            double ofPreferred = WeightOfPreferred(island, islandPreferredMw, ofSupply);
            double shedShare = ShedShare(island);

            outputMw.Add(ofPreferred, preferredMw, mask);
            outputMw.Add(ofSupply, supplyMw, mask);
            shedMw.Add(shedShare, loadMw, layout.Shed(mask));
            totalShedMw += shedShare * island.LoadMw;
            if (index == Islands.Main)
                flows.Start(preferredMw, ofPreferred + ofSupply, loadMw, shedShare);
        }
        flows.Follow(simplex.Values);
        Remember(hour);
        return totalShedMw;
    }

    /// <summary>How far an island's output must go from its preferred output towards its full supply.</summary>
    private static double WeightOfFullSupply(IslandSum island, double preferredMw)
    {
        if (island.IsDark || island.LoadMw <= preferredMw)
            return 0;
        if (island.LoadMw >= island.SupplyMw)
            return 1;
        return (island.LoadMw - preferredMw) / (island.SupplyMw - preferredMw);
    }

    private static double WeightOfPreferred(IslandSum island, double preferredMw, double weightOfFullSupply)
    {
        if (island.IsDark || island.LoadMw == 0)
            return 0;
        return island.LoadMw <= preferredMw ? island.LoadMw / preferredMw : 1 - weightOfFullSupply;
    }

    private static double ShedShare(IslandSum island)
    {
        if (island.IsDark)
            return 1;
        return island.IsShort ? 1 - island.SupplyMw / island.LoadMw : 0;
    }

    private bool TryScaleLast(int hour)
    {
        bool flowsScaleWithLoad = state.Grid.HasOneLoadShape && !plan.Factors.HasLoopFlows;
        if (!flowsScaleWithLoad || lastLoadMw <= 0)
            return false;
        double factor = state.YearKind.LoadMw(hour) / lastLoadMw;
        layout.All(simplex.Values).Set(factor, simplex.Values);
        flows.Scale(factor);
        return true;
    }

    private void Remember(int hour)
    {
        lastHour = hour;
        lastLoadFactor = state.YearKind.LoadFactor;
        lastLoadMw = state.YearKind.LoadMw(hour);
    }
}
