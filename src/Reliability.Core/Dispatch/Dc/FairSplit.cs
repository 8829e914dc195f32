using Reliability.Core.Model;
using Reliability.Core.Numerics;
using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Moves a solved <see cref="LeastShed"/> to the one optimum that <see cref="StateEvaluator.Split"/> describes.
/// </summary>
/// <remarks>
/// A bus is open while its shed is not yet settled. This puts a ceiling on the share of load that any open bus sheds,
/// starting from the even share. While no dispatch fits, the row that proves so says how far the ceiling must rise.
/// Once one fits, everything in the last such row is pinned, and the other buses go on with a lower ceiling.
/// </remarks>
internal sealed class FairSplit(Grid grid, LeastShed problem)
{
    private const int MostRaises = 100;
    private const double NegligibleShedMw = 1e-8;

    private readonly DispatchLayout layout = grid.Layout;
    private readonly DualSimplex simplex = problem.Simplex;
    private readonly Lanes[] priorityCosts = CostsOfPriorities(grid);

    // The load of each open bus, and 0 for the others.
    private readonly Lanes openLoadMw = new(grid.LoadBuses.Length);
    private readonly Lanes targets = new(grid.Layout.Count);

    private enum Fit
    {
        /// <summary>Every open bus can shed the even share.</summary>
        Even,

        /// <summary>Some buses have to shed more.</summary>
        Raised,

        Failed,
    }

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
        openLoadMw.Set(layout.Shed(simplex.Upper));
        while (EvenShareOfOpenBuses() is double evenShare)
        {
            Fit fit = FindLowestCeiling(evenShare);
            if (fit == Fit.Failed)
                return false;
            if (fit == Fit.Even)
                break;
            simplex.FixWhere(simplex.Relief);
        }
        return problem.IsBalanced();
    }

    /// <summary>The shed of each priority as an objective, from the highest down. The lowest needs none.</summary>
    private static Lanes[] CostsOfPriorities(Grid grid)
    {
        IEnumerable<int[]> highestFirst = PriorityLevels.LowestFirst(grid).Skip(1).Reverse();
        return [.. highestFirst.Select(tier => CostsOfShedAt(tier, grid.Layout))];
    }

    private static Lanes CostsOfShedAt(int[] buses, DispatchLayout layout)
    {
        Lanes costs = new(layout.Count);
        foreach (int bus in buses)
            layout.Shed(costs)[layout.ShedOfBus[bus]] = 1;
        return costs;
    }

    /// <summary>Closes the buses whose shed is settled. Null if the others leave nothing to choose.</summary>
    private double? EvenShareOfOpenBuses()
    {
        Span<Pack> loads = openLoadMw.Packs;
        Span<Pack> sheds = problem.ShedOfBusMw.Packs;
        Span<Pack> lower = layout.Shed(simplex.Lower).Packs;
        Span<Pack> upper = layout.Shed(simplex.Upper).Packs;
        Pack openSheds = Pack.Zero;
        int openBuses = 0;
        for (int i = 0; i < loads.Length; i++)
        {
            Pack isOpen = LessThan(lower[i], upper[i]);
            loads[i] &= isOpen;
            openSheds += sheds[i] & isOpen;
            openBuses += (int)uint.PopCount(isOpen.ExtractMostSignificantBits());
        }

        double openShedMw = Lanes.Total(openSheds);
        bool hasChoice = openBuses > 1 && openShedMw > NegligibleShedMw;
        return hasChoice ? openShedMw / openLoadMw.Sum() : null;
    }

    /// <summary>Raises the ceiling from the even share until a dispatch fits under it.</summary>
    private Fit FindLowestCeiling(double evenShare)
    {
        double ceiling = evenShare;
        for (int raises = 0; raises < MostRaises; raises++)
        {
            bool isEven = raises == 0;
            SetCeiling(Math.Min(ceiling, 1), movesAll: isEven);
            SimplexOutcome outcome = problem.Solve();
            if (outcome == SimplexOutcome.Optimal)
                return isEven ? Fit.Even : Fit.Raised;
            if (outcome == SimplexOutcome.GaveUp)
                return Fit.Failed;

            double reliefMw = ReliefOfRaisingCeilingMw();
            if (reliefMw == 0 || ceiling >= 1)
                return Fit.Failed;
            ceiling += simplex.Shortfall / reliefMw;
        }
        return Fit.Failed;
    }

    /// <summary>How fast a higher ceiling would cut the shortfall of the row that no dispatch could keep.</summary>
    private double ReliefOfRaisingCeilingMw()
    {
        Span<Pack> loads = openLoadMw.Packs;
        Span<Pack> relief = layout.Shed(simplex.Relief).Packs;
        Pack reliefMw = Pack.Zero;
        for (int i = 0; i < loads.Length; i++)
        {
            Pack helps = GreaterThan(relief[i], Create(DualSimplex.Negligible));
            reliefMw += loads[i] * (relief[i] & helps);
        }
        return Lanes.Total(reliefMw);
    }

    /// <summary>The open buses that stood at the old ceiling, or all of them, move to the new one.</summary>
    private void SetCeiling(double share, bool movesAll)
    {
        targets.Set(simplex.Values);
        Span<Pack> loads = openLoadMw.Packs;
        Span<Pack> sheds = layout.Shed(targets).Packs;
        Span<Pack> upper = layout.Shed(simplex.Upper).Packs;
        for (int i = 0; i < loads.Length; i++)
        {
            Pack isOpen = GreaterThan(loads[i], Pack.Zero);
            Pack moves = movesAll ? isOpen : isOpen & GreaterThanOrEqual(sheds[i], upper[i]);
            upper[i] = ConditionalSelect(isOpen, loads[i] * share, upper[i]);
            sheds[i] = ConditionalSelect(moves, upper[i], sheds[i]);
        }
        simplex.MoveTo(targets);
    }
}
