using Reliability.Core.Model;
using Reliability.Core.Numerics;
using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>Moves a solved <see cref="LeastShed"/> to the one optimum that <see cref="StateEvaluator.Split"/> describes.</summary>
/// <remarks>
/// It puts a ceiling on the share of load that any bus sheds, starting from the even share. While no dispatch fits,
/// the row that proves so says how far the ceiling must rise. Once one fits, everything in the last such row is pinned,
/// and the other buses go on with a lower ceiling.
/// </remarks>
internal sealed class FairSplit(Grid grid, LeastShed problem)
{
    private const int MaxRaises = 100;

    private readonly DispatchLayout layout = grid.Layout;
    private readonly DualSimplex simplex = problem.Simplex;
    private readonly Lanes[] priorityCosts =
    [
        .. PriorityTiers.LowestFirst(grid).Skip(1).Reverse().Select(tier => ShedOf(grid.Layout, tier)),
    ];

    // The load of each bus whose shed is not yet settled, and 0 for the others.
    private readonly Lanes openMw = new(grid.LoadBuses.Length);
    private readonly Lanes targets = new(grid.Layout.Count);

    /// <summary>False if no answer could be proved.</summary>
    public bool TrySplit()
    {
        foreach (Lanes costs in priorityCosts)
        {
            if (!problem.TryAlsoMinimise(costs))
                return false;
        }
        simplex.KeepToOptima();

        // A bus whose shed is still free has kept its load as its upper bound.
        openMw.Set(layout.Shed(simplex.Upper));
        while (EvenShareOfOpenBuses() is double share)
        {
            if (RaisesToFit(share) is not int raises)
                return false;
            if (raises == 0)
                break;
            simplex.FixWhere(simplex.Relief);
        }
        return problem.IsBalanced();
    }

    private static Lanes ShedOf(DispatchLayout layout, int[] buses)
    {
        Lanes costs = new(layout.Count);
        Array.ForEach(buses, bus => layout.Shed(costs)[layout.ShedOfBus[bus]] = 1);
        return costs;
    }

    /// <summary>Drops the buses whose shed is settled. Null if the others leave nothing to choose.</summary>
    private double? EvenShareOfOpenBuses()
    {
        Span<Pack> open = openMw.Packs,
            sheds = problem.Sheds.Packs,
            lower = layout.Shed(simplex.Lower).Packs,
            upper = layout.Shed(simplex.Upper).Packs;
        (Pack shedMw, int count) = (Pack.Zero, 0);
        for (int i = 0; i < open.Length; i++)
        {
            Pack isOpen = LessThan(lower[i], upper[i]);
            open[i] &= isOpen;
            shedMw += sheds[i] & isOpen;
            count += (int)uint.PopCount(isOpen.ExtractMostSignificantBits());
        }
        return count > 1 && Lanes.Total(shedMw) > 1e-8 ? Lanes.Total(shedMw) / openMw.Sum() : null;
    }

    /// <summary>How often the ceiling had to rise before a dispatch fitted under it; null if none did.</summary>
    private int? RaisesToFit(double share)
    {
        for (int raises = 0; raises < MaxRaises; raises++)
        {
            SetCeiling(Math.Min(share, 1), movesAll: raises == 0);
            SimplexOutcome outcome = problem.Solve();
            if (outcome != SimplexOutcome.Infeasible)
                return outcome == SimplexOutcome.Optimal ? raises : null;

            Span<Pack> open = openMw.Packs,
                relief = layout.Shed(simplex.Relief).Packs;
            Pack reliefMw = Pack.Zero;
            for (int i = 0; i < open.Length; i++)
                reliefMw += open[i] * (relief[i] & GreaterThan(relief[i], Create(DualSimplex.Negligible)));
            if (Lanes.Total(reliefMw) == 0 || share >= 1)
                return null;
            share += simplex.Shortfall / Lanes.Total(reliefMw);
        }
        return null;
    }

    /// <summary>The open buses that stood at the old ceiling, or all of them, move to the new one.</summary>
    private void SetCeiling(double share, bool movesAll)
    {
        targets.Set(simplex.Values);
        Span<Pack> open = openMw.Packs,
            sheds = layout.Shed(targets).Packs,
            upper = layout.Shed(simplex.Upper).Packs;
        for (int i = 0; i < open.Length; i++)
        {
            Pack isOpen = GreaterThan(open[i], Pack.Zero),
                moves = movesAll ? isOpen : isOpen & GreaterThanOrEqual(sheds[i], upper[i]);
            upper[i] = ConditionalSelect(isOpen, open[i] * share, upper[i]);
            sheds[i] = ConditionalSelect(moves, upper[i], sheds[i]);
        }
        simplex.MoveTo(targets);
    }
}
