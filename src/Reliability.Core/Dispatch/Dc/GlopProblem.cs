using Google.OrTools.LinearSolver;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The least-shed DC optimal power flow of one state, written out in full for OR-Tools GLOP.</summary>
/// <remarks>
/// Minimise the total shed, where at each bus generation + shed + inflow = load, and on each line in service
/// flow = susceptance * (angle difference - shift), within its rating. It shares no arithmetic with the fast path.
/// </remarks>
internal sealed class GlopProblem : IDisposable
{
    // Angles are in hundredths of a radian, which keeps the coefficients of a usual network near 1.
    private const double AngleScale = 100;

    private readonly Grid grid;
    private readonly GlopSolver solver = new();

    // By bus.
    private readonly double[] loadMw;
    private readonly Constraint[] balances;
    private readonly Variable[] angles;
    private readonly Dictionary<int, Variable> supplies = [];
    private readonly Dictionary<int, Variable> sheds = [];

    private readonly List<(int Line, Variable Flow)> flows = [];
    private readonly Variable[] offerOutputs;

    /// <param name="state">What is in service.</param>
    /// <param name="hour">The hour.</param>
    /// <param name="withShifts">False to set every phase shifter to neutral.</param>
    /// <param name="offers">The resources that take part.</param>
    public GlopProblem(SystemState state, int hour, bool withShifts, Offer[] offers)
    {
        grid = state.Grid;
        DispatchLayout layout = grid.Layout;
        Lanes mostMw = new(layout.Count);
        state.WriteUpperBounds(hour, mostMw);
        loadMw = [.. layout.ShedOfBus.Select(place => place < 0 ? 0 : layout.Shed(mostMw)[place])];
        balances = [.. loadMw.Select(mw => solver.NewRow(mw, mw))];
        angles = [.. grid.Buses.Select(_ => solver.NewUnboundedVariable())];

        foreach (int bus in grid.SupplyBuses)
            supplies[bus] = AddInjection(bus, 0, mostMw[layout.SupplyOfBus[bus]]);
        foreach (int bus in grid.LoadBuses.Where(bus => loadMw[bus] > 0))
            sheds[bus] = AddInjection(bus, 0, loadMw[bus]);
        foreach ((int index, Line line) in grid.Lines.Index())
        {
            if (!state.IsLineOut(index))
                flows.Add((index, AddLine(line, withShifts)));
        }
        foreach ((int index, Link link) in grid.Links.Index())
        {
            if (!state.IsLinkOut(index))
                AddFlow(link.From, link.To, link.MinMw, link.MaxMw);
        }
        offerOutputs = [.. offers.Select(AddOffer)];
    }

    /// <summary>For a problem that has no solution even with the phase shifters at neutral.</summary>
    public static InvalidOperationException NoDispatchFound() =>
        new("GLOP found no dispatch, although shedding all load is one.");

    /// <summary>The least total shed, or null if no dispatch keeps the ratings.</summary>
    public double? LeastShedMw() => solver.MinimiseFirst(sheds.Values) is double shedMw ? Math.Max(0, shedMw) : null;

    /// <summary>Writes the duals of the latest objective.</summary>
    public void WritePrices(Prices prices)
    {
        prices.ResetTo(atEveryBus: 0);
        for (int bus = 0; bus < balances.Length; bus++)
            prices.AtBus[bus] = balances[bus].DualValue();
        prices.Lines.AddRange(LinePrices());
    }

    /// <summary>The lines whose ratings hold back the latest objective, and by how much for each MW.</summary>
    public IEnumerable<(int Line, double Price)> LinePrices()
    {
        foreach ((int line, Variable flow) in flows)
        {
            double price = Math.Abs(flow.ReducedCost());
            if (price > GlopSolver.Negligible)
                yield return (line, price);
        }
    }

    /// <summary>After <see cref="LeastShedMw"/>: the least that each offer in turn can inject.</summary>
    public double[] LeastOutputsMw()
    {
        double[] outputsMw = new double[offerOutputs.Length];
        foreach ((int index, Variable output) in offerOutputs.Index())
        {
            // A pinned output has no choice left.
            if (solver.IsPinned(output))
            {
                outputsMw[index] = output.SolutionValue();
                continue;
            }

            solver.KeepToOptima();
            solver.Minimise([output]);
            outputsMw[index] = output.SolutionValue();
        }
        return outputsMw;
    }

    /// <summary>
    /// After <see cref="LeastOutputsMw"/>: each bus's part, by the rule of <see cref="StateEvaluator.Split"/>.
    /// </summary>
    public List<BusShed> Split()
    {
        IEnumerable<int[]> highestFirst = PriorityLevels.LowestFirst(grid).Skip(1).Reverse();
        foreach (int[] tier in highestFirst)
        {
            solver.KeepToOptima();
            solver.Minimise(tier.Where(sheds.ContainsKey).Select(bus => sheds[bus]));
        }
        solver.KeepToOptima();
        return SplitEvenly();
    }

    /// <summary>
    /// After <see cref="LeastShedMw"/>: the most that some buses can supply, while others together give a minimum, or
    /// as near it as they can.
    /// </summary>
    public double MostSupplyMw(Func<int, bool> isWanted, Func<int, bool> hasMinimum, double minimumMw)
    {
        Variable[] held = SuppliesWhere(hasMinimum);
        solver.KeepToOptima();
        double reachableMw = solver.Maximise(held);

        Constraint minimum = solver.NewRow(Math.Min(minimumMw, reachableMw), double.PositiveInfinity);
        foreach (Variable supply in held)
            minimum.SetCoefficient(supply, 1);
        return solver.Maximise(SuppliesWhere(isWanted));
    }

    public void Dispose() => solver.Dispose();

    private Variable AddInjection(int bus, double leastMw, double mostMw)
    {
        Variable injection = solver.NewVariable(leastMw, mostMw);
        balances[bus].SetCoefficient(injection, 1);
        return injection;
    }

    private Variable AddOffer(Offer offer) =>
        AddInjection(grid.ResourceBuses[offer.Resource], offer.LeastMw, offer.MostMw);

    private Variable AddFlow(int from, int to, double leastMw, double mostMw)
    {
        Variable flow = solver.NewVariable(leastMw, mostMw);
        balances[from].SetCoefficient(flow, -1);
        balances[to].SetCoefficient(flow, 1);
        return flow;
    }

    /// <summary>Adds a flow that the angles at its ends decide.</summary>
    private Variable AddLine(Line line, bool withShift)
    {
        Variable flow = AddFlow(line.From, line.To, -line.RatingMw, line.RatingMw);
        double shift = withShift ? line.ShiftRadians * AngleScale : 0;
        Constraint physics = solver.NewRow(shift, shift);
        physics.SetCoefficient(flow, -AngleScale / line.MwPerRadian);
        physics.SetCoefficient(angles[line.From], 1);
        physics.SetCoefficient(angles[line.To], -1);
        return flow;
    }

    private Variable[] SuppliesWhere(Func<int, bool> isChosenBus) =>
        [.. grid.SupplyBuses.Where(isChosenBus).Select(bus => supplies[bus])];

    /// <summary>
    /// Lowers a common ceiling on the share of its load that each bus sheds. The buses that hold it up stay where they
    /// are, and the rest go on.
    /// </summary>
    private List<BusShed> SplitEvenly()
    {
        Variable ceiling = solver.NewUnboundedVariable(lower: 0);
        Dictionary<int, Constraint> openRows = PutFreeShedsUnder(ceiling);
        while (true)
        {
            solver.Minimise([ceiling]);
            List<BusShed> split = [.. sheds.Select(shed => new BusShed(shed.Key, shed.Value.SolutionValue()))];
            BusShed[] holding = [.. split.Where(part => HoldsUpCeiling(part.Bus))];
            bool hasBusesToGoOn = holding.Length > 0 && holding.Length < openRows.Count;
            if (!hasBusesToGoOn || ceiling.SolutionValue() <= GlopSolver.Negligible)
                return split;

            solver.KeepToOptima();
            foreach ((int bus, double mw) in holding)
            {
                solver.PinAt(sheds[bus], mw);
                openRows[bus].SetUb(double.PositiveInfinity);
                openRows.Remove(bus);
            }
        }

        bool HoldsUpCeiling(int bus) =>
            openRows.TryGetValue(bus, out Constraint? row) && Math.Abs(row.DualValue()) > GlopSolver.Negligible;
    }

    /// <summary>Returns each bus's row. The ceiling is what the largest load would shed at the common share.</summary>
    private Dictionary<int, Constraint> PutFreeShedsUnder(Variable ceiling)
    {
        double largestMw = loadMw.Max();
        Dictionary<int, Constraint> rows = [];
        foreach ((int bus, Variable shed) in sheds)
        {
            if (solver.IsPinned(shed))
                continue;
            rows[bus] = solver.NewRow(double.NegativeInfinity, 0);
            rows[bus].SetCoefficient(shed, 1);
            rows[bus].SetCoefficient(ceiling, -loadMw[bus] / largestMw);
        }
        return rows;
    }
}
