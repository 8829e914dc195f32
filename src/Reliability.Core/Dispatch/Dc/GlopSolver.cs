using Google.OrTools.LinearSolver;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// A linear program in OR-Tools GLOP with one objective after another, each minimised among the optima of those before.
/// </summary>
/// <remarks>Any change to the program discards GLOP's solution, so whatever is needed must be read first.</remarks>
internal sealed class GlopSolver : IDisposable
{
    /// <summary>A reduced cost or a dual no larger than this is rounding noise.</summary>
    public const double Negligible = 1e-9;

    // GLOP can cycle for ever. A solve that ends seldom takes more pivots than it has variables.
    private const int MostPivotsPerVariable = 3;
    private const int SparePivots = 200;

    // GLOP now and then calls a solution imprecise with one of these and not with the next.
    private static readonly string[] ParametersToTry =
    [
        "use_preprocessing:false use_dual_simplex:true "
            + "primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-10",
        "use_preprocessing:false use_dual_simplex:false use_scaling:false",
        "use_preprocessing:true use_dual_simplex:false use_scaling:true solution_feasibility_tolerance:1e-5",
    ];

    // What one objective pins is exact only to GLOP's tolerance, which can leave the next with no feasible point.
    private static readonly double[] SlacksToTryMw = [1e-8, 1e-7, 1e-6, 1e-5, 1e-4];

    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly List<Variable> boundedVariables = [];
    private readonly Dictionary<Variable, Pin> pins = new(ReferenceEqualityComparer.Instance);

    /// <summary>Where a variable is held, and the bounds that it had before.</summary>
    private readonly record struct Pin(double Value, double Lower, double Upper);

    private double ObjectiveValue => solver.Objective().Value();

    /// <summary>A variable that <see cref="KeepToOptima"/> may pin.</summary>
    public Variable NewVariable(double lower, double upper)
    {
        Variable variable = solver.MakeNumVar(lower, upper, "");
        boundedVariables.Add(variable);
        return variable;
    }

    /// <summary>A variable with no upper bound, which is never pinned.</summary>
    public Variable NewUnboundedVariable(double lower = double.NegativeInfinity) =>
        solver.MakeNumVar(lower, double.PositiveInfinity, "");

    public Constraint NewRow(double lower, double upper) => solver.MakeConstraint(lower, upper);

    /// <summary>For the first objective: the least sum of some variables, or null if no point is feasible.</summary>
    public double? MinimiseFirst(IEnumerable<Variable> terms) =>
        Solve(terms, sign: 1) switch
        {
            Solver.ResultStatus.OPTIMAL => ObjectiveValue,
            Solver.ResultStatus.INFEASIBLE => null,
            _ => throw new InvalidOperationException("GLOP could not solve a state's optimal power flow."),
        };

    /// <summary>For an objective after the first.</summary>
    public void Minimise(IEnumerable<Variable> terms) => SolveWithinPins(terms, sign: 1);

    /// <summary>For an objective after the first. Returns the greatest sum.</summary>
    public double Maximise(IEnumerable<Variable> terms)
    {
        SolveWithinPins(terms, sign: -1);
        return -ObjectiveValue;
    }

    /// <summary>Pins each variable with a reduced cost, since no optimum can move it.</summary>
    public void KeepToOptima()
    {
        Variable[] costly = [.. boundedVariables.Where(variable => Math.Abs(variable.ReducedCost()) > Negligible)];
        double[] values = [.. costly.Select(variable => variable.SolutionValue())];
        foreach ((Variable variable, double value) in costly.Zip(values))
            PinAt(variable, value);
    }

    public void PinAt(Variable variable, double value)
    {
        if (pins.TryGetValue(variable, out Pin earlier))
            pins[variable] = earlier with { Value = value };
        else
            pins[variable] = new(value, variable.Lb(), variable.Ub());
        variable.SetBounds(value, value);
    }

    public bool IsPinned(Variable variable) => pins.ContainsKey(variable);

    public void Dispose() => solver.Dispose();

    /// <summary>The pins give way as little as they must.</summary>
    private void SolveWithinPins(IEnumerable<Variable> terms, int sign)
    {
        if (Solve(terms, sign) == Solver.ResultStatus.OPTIMAL)
            return;
        foreach (double slackMw in SlacksToTryMw)
        {
            LoosenPins(slackMw);
            if (Solve(terms, sign) == Solver.ResultStatus.OPTIMAL)
                return;
        }
        throw new InvalidOperationException("GLOP lost a feasible dispatch that it had just found.");
    }

    private void LoosenPins(double slackMw)
    {
        foreach ((Variable variable, Pin pin) in pins)
        {
            double lower = Math.Clamp(pin.Value - slackMw, pin.Lower, pin.Upper);
            double upper = Math.Clamp(pin.Value + slackMw, pin.Lower, pin.Upper);
            variable.SetBounds(lower, upper);
        }
    }

    /// <summary>Minimises the sum of some variables times a sign.</summary>
    private Solver.ResultStatus Solve(IEnumerable<Variable> terms, int sign)
    {
        Objective objective = solver.Objective();
        objective.Clear();
        foreach (Variable term in terms)
            objective.SetCoefficient(term, sign);
        objective.SetMinimization();

        int mostPivots = SparePivots + MostPivotsPerVariable * solver.NumVariables();
        bool wasFoundInfeasible = false;
        foreach (string parameters in ParametersToTry)
        {
            solver.SetSolverSpecificParametersAsString($"{parameters} max_number_of_iterations:{mostPivots}");
            Solver.ResultStatus status = InterruptibleGlop.Solve(solver);
            if (status == Solver.ResultStatus.OPTIMAL)
                return status;
            wasFoundInfeasible |= status == Solver.ResultStatus.INFEASIBLE;
            solver.Reset();
        }
        return wasFoundInfeasible ? Solver.ResultStatus.INFEASIBLE : Solver.ResultStatus.ABNORMAL;
    }
}
