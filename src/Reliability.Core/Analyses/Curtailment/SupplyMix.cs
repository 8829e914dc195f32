using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>What the wind, the must-run units and the other units can give in one hour, and the load.</summary>
/// <remarks>The grid comes from <see cref="CurtailmentRule.Separate"/>, so a bus has units of one kind only.</remarks>
internal sealed class SupplyMix(Grid grid, HashSet<int> windBuses, HashSet<int> mustRunBuses)
{
    /// <summary>The upper bound of each variable of the dispatch.</summary>
    public Lanes MostMw { get; } = new(grid.Layout.Count);

    /// <summary>A 1 for each variable that is the output of wind.</summary>
    public Lanes WindMask { get; } = MaskOfSupply(grid, windBuses);

    /// <summary>A 1 for each variable that is the output of must-run units.</summary>
    public Lanes MustRunMask { get; } = MaskOfSupply(grid, mustRunBuses);

    public double WindMw { get; private set; }

    public double MustRunCapacityMw { get; private set; }

    public double OtherCapacityMw => grid.Layout.Supply(MostMw).Sum() - WindMw - MustRunCapacityMw;

    public double LoadMw { get; private set; }

    public void Set(SystemState state, int hour)
    {
        state.WriteUpperBounds(hour, MostMw);
        WindMw = MostMw.Dot(WindMask);
        MustRunCapacityMw = MostMw.Dot(MustRunMask);
        LoadMw = grid.Layout.Shed(MostMw).Sum();
    }

    private static Lanes MaskOfSupply(Grid grid, HashSet<int> buses)
    {
        Lanes mask = new(grid.Layout.Count);
        foreach ((int place, int bus) in grid.SupplyBuses.Index())
            mask[place] = buses.Contains(bus) ? 1 : 0;
        return mask;
    }
}
