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
    private const double Negligible = 1e-9;

    // GLOP can cycle for ever. A solve that ends seldom takes more pivots than it has variables.
    private const int MostPivotsPerVariable = 3;

    // Angles are in hundredths of a radian, which keeps the coefficients of a usual network near 1.
    private const double AngleScale = 100;

    // GLOP now and then calls a solution imprecise with one of these and not with the next.
    private static readonly string[] Attempts =
    [
        "use_preprocessing:false use_dual_simplex:true primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-10",
        "use_preprocessing:false use_dual_simplex:false use_scaling:false",
        "use_preprocessing:true use_dual_simplex:false use_scaling:true solution_feasibility_tolerance:1e-5",
    ];

    // What one objective pins is exact only to GLOP's tolerance, which can leave the next with no feasible point.
    private static readonly double[] SlacksMw = [1e-8, 1e-7, 1e-6, 1e-5, 1e-4];

    private readonly Grid grid;
    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly List<Variable> variables = [];
    private readonly Dictionary<int, Variable> sheds = [],
        supplies = [];
    private readonly Dictionary<Variable, (double Value, double Lower, double Upper)> pins = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly Constraint[] balances;
    private readonly List<(int Line, Variable Flow)> flows = [];
    private readonly Variable[] outputs;
    private readonly double[] loadMw;

    public GlopProblem(SystemState state, int hour, bool withShifts, Offer[] offers)
    {
        grid = state.Grid;
        Lanes mostMw = new(grid.Layout.Count);
        state.Fill(hour, mostMw);
        loadMw = [.. grid.Layout.ShedOfBus.Select(place => place < 0 ? 0 : grid.Layout.Shed(mostMw)[place])];

        balances = [.. loadMw.Select(load => solver.MakeConstraint(load, load))];
        Variable[] angles =
        [
            .. loadMw.Select(_ => solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "")),
        ];
        foreach (int bus in grid.SupplyBuses)
            balances[bus].SetCoefficient(supplies[bus] = NewVariable(0, mostMw[grid.Layout.SupplyOfBus[bus]]), 1);
        foreach (int bus in grid.LoadBuses.Where(bus => loadMw[bus] > 0))
            balances[bus].SetCoefficient(sheds[bus] = NewVariable(0, loadMw[bus]), 1);
        foreach ((int index, Line line) in grid.Lines.Index().Where(line => !state.IsLineOut(line.Index)))
        {
            Variable flow = NewFlow(line.From, line.To, -line.RatingMw, line.RatingMw);
            flows.Add((index, flow));
            double shift = withShifts ? line.ShiftRadians * AngleScale : 0;
            Constraint physics = solver.MakeConstraint(shift, shift);
            physics.SetCoefficient(flow, -AngleScale / line.MwPerRadian);
            physics.SetCoefficient(angles[line.From], 1);
            physics.SetCoefficient(angles[line.To], -1);
        }
        foreach (Link link in grid.Links.Where((_, index) => !state.IsLinkOut(index)))
            NewFlow(link.From, link.To, link.MinMw, link.MaxMw);
        outputs = [.. offers.Select(offer => NewVariable(offer.LeastMw, offer.MostMw))];
        foreach ((Offer offer, Variable output) in offers.Zip(outputs))
            balances[grid.ResourceBuses[offer.Resource]].SetCoefficient(output, 1);

        Variable NewFlow(int from, int to, double lower, double upper)
        {
            Variable flow = NewVariable(lower, upper);
            balances[from].SetCoefficient(flow, -1);
            balances[to].SetCoefficient(flow, 1);
            return flow;
        }
    }

    /// <summary>The least total shed, or null if no dispatch keeps the ratings.</summary>
    public double? LeastShed() =>
        Solve(sheds.Values, 1) switch
        {
            Solver.ResultStatus.OPTIMAL => Math.Max(0, solver.Objective().Value()),
            Solver.ResultStatus.INFEASIBLE => null,
            _ => throw new InvalidOperationException("GLOP could not solve a state's optimal power flow."),
        };

    /// <summary>The duals of the latest objective.</summary>
    public void Fill(Prices prices)
    {
        prices.Set(0);
        for (int bus = 0; bus < balances.Length; bus++)
            prices.AtBus[bus] = balances[bus].DualValue();
        prices.Lines.AddRange(
            flows
                .Select(line => (line.Line, Price: Math.Abs(line.Flow.ReducedCost())))
                .Where(line => line.Price > Negligible)
        );
    }

    /// <summary>After <see cref="LeastShed"/>: the least that each offer in turn can inject.</summary>
    public double[] LeastOutputs() =>
        [
            .. outputs.Select(output =>
            {
                KeepToOptima();
                Minimise([output]);
                return output.SolutionValue();
            }),
        ];

    /// <summary>After <see cref="LeastOutputs"/>: each bus's part, by the rule of <see cref="StateEvaluator.Split"/>.</summary>
    public List<BusShed> Split()
    {
        foreach (int[] tier in PriorityTiers.LowestFirst(grid).Skip(1).Reverse())
        {
            KeepToOptima();
            Minimise(tier.Where(sheds.ContainsKey).Select(bus => sheds[bus]));
        }
        KeepToOptima();

        // Lower a common ceiling on the shares. The buses that hold it up stay there, and the rest go on.
        Variable ceiling = solver.MakeNumVar(0, double.PositiveInfinity, "");
        Dictionary<int, Constraint> open = [];
        double largestMw = loadMw.Max();
        foreach ((int bus, Variable shed) in sheds.Where(pair => !pins.ContainsKey(pair.Value)))
        {
            open[bus] = solver.MakeConstraint(double.NegativeInfinity, 0);
            open[bus].SetCoefficient(shed, 1);
            open[bus].SetCoefficient(ceiling, -loadMw[bus] / largestMw);
        }
        while (true)
        {
            Minimise([ceiling]);
            List<BusShed> split = [.. sheds.Select(pair => new BusShed(pair.Key, pair.Value.SolutionValue()))];
            BusShed[] holding =
            [
                .. split.Where(part =>
                    open.TryGetValue(part.Bus, out Constraint? row) && Math.Abs(row.DualValue()) > Negligible
                ),
            ];
            if (holding.Length == 0 || holding.Length == open.Count || ceiling.SolutionValue() <= Negligible)
                return split;

            KeepToOptima();
            foreach ((int bus, double mw) in holding)
            {
                Pin(sheds[bus], mw);
                open[bus].SetUb(double.PositiveInfinity);
                open.Remove(bus);
            }
        }
    }

    /// <summary>After <see cref="LeastShed"/>: the most that some buses can supply, while others give a minimum, or as near it as they can.</summary>
    public double MostSupply(Func<int, bool> isWanted, Func<int, bool> hasMinimum, double minimumMw)
    {
        Variable[] held = [.. supplies.Where(supply => hasMinimum(supply.Key)).Select(supply => supply.Value)];
        KeepToOptima();
        Minimise(held, -1);
        Constraint minimum = solver.MakeConstraint(
            Math.Min(minimumMw, -solver.Objective().Value()),
            double.PositiveInfinity
        );
        Array.ForEach(held, supply => minimum.SetCoefficient(supply, 1));
        Minimise(supplies.Where(supply => isWanted(supply.Key)).Select(supply => supply.Value), -1);
        return -solver.Objective().Value();
    }

    public void Dispose() => solver.Dispose();

    private Variable NewVariable(double lower, double upper)
    {
        variables.Add(solver.MakeNumVar(lower, upper, ""));
        return variables[^1];
    }

    /// <summary>Fixes each variable with a reduced cost, since no optimum can move it.</summary>
    private void KeepToOptima()
    {
        // Read everything first: the first change to the model discards the solution.
        var pinned = variables
            .Where(v => Math.Abs(v.ReducedCost()) > Negligible)
            .Select(v => (v, v.SolutionValue()))
            .ToList();
        foreach ((Variable variable, double value) in pinned)
            Pin(variable, value);
    }

    private void Pin(Variable variable, double value)
    {
        pins[variable] = pins.TryGetValue(variable, out var pin)
            ? pin with
            {
                Value = value,
            }
            : (value, variable.Lb(), variable.Ub());
        variable.SetBounds(value, value);
    }

    /// <summary>For an objective after the first. The pins give way as little as they must.</summary>
    private void Minimise(IEnumerable<Variable> terms, int sign = 1)
    {
        for (int tries = 0; Solve(terms, sign) != Solver.ResultStatus.OPTIMAL; tries++)
        {
            double slackMw =
                tries < SlacksMw.Length
                    ? SlacksMw[tries]
                    : throw new InvalidOperationException("GLOP lost a feasible dispatch that it had just found.");
            foreach ((Variable variable, (double value, double lower, double upper)) in pins)
                variable.SetBounds(
                    Math.Clamp(value - slackMw, lower, upper),
                    Math.Clamp(value + slackMw, lower, upper)
                );
        }
    }

    private Solver.ResultStatus Solve(IEnumerable<Variable> terms, int sign)
    {
        Objective objective = solver.Objective();
        objective.Clear();
        foreach (Variable term in terms)
            objective.SetCoefficient(term, sign);
        objective.SetMinimization();

        Solver.ResultStatus failure = Solver.ResultStatus.ABNORMAL;
        foreach (string parameters in Attempts)
        {
            solver.SetSolverSpecificParametersAsString(
                $"{parameters} max_number_of_iterations:{200 + MostPivotsPerVariable * solver.NumVariables()}"
            );
            Solver.ResultStatus status = solver.Solve();
            if (status == Solver.ResultStatus.OPTIMAL)
                return status;
            failure = status == Solver.ResultStatus.INFEASIBLE ? status : failure;
            solver.Reset();
        }
        return failure;
    }
}
