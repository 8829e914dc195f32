using System.Numerics;
using Google.OrTools.LinearSolver;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The least shed in the linearised AC model, as a linear program for OR-Tools GLOP.</summary>
/// <remarks>A rating is a circle in the plane of active and reactive power. A tangent to it is added wherever a solution lies outside.</remarks>
internal sealed class LinearAcProgram(AcGrid ac, AcCase state) : IAcProgram
{
    private const double MostOverload = 1e-4;
    private const int MostRounds = 50;

    private static readonly string[] Attempts =
    [
        "use_preprocessing:false use_dual_simplex:true perturb_costs_in_dual_simplex:true",
        "use_preprocessing:false use_dual_simplex:false solution_feasibility_tolerance:1e-4",
    ];

    private readonly LinearLine[] lines = LinearLine.AllOf(ac);
    private readonly List<Control> controls = [];

    /// <summary>The counted work of one solve.</summary>
    public static long Work(AcGrid ac) =>
        2500L * (ac.Buses.Length + ac.Grid.Lines.Length) * (ac.Buses.Length + ac.Grid.Lines.Length);

    public long Solve(AcOptimum optimum)
    {
        optimum.Clear();
        Control.ListAll(ac, state, controls);
        using Solver solver = Solver.CreateSolver("GLOP");
        Model model = new(solver, ac, state, lines);
        Variable[] values = [.. controls.Select(model.Add)];

        int worstBus = state.References[0];
        List<(int End, Constraint Row)> tangents = [];
        for (int round = 0; round < MostRounds && IsSolved(solver); round++)
        {
            (int End, Complex Power)[] overloads =
            [
                .. model
                    .Powers()
                    .Where(flow => flow.Power.Magnitude > (1 + MostOverload) * ac.Terminals[flow.End].Rating),
            ];
            if (overloads.Length == 0)
            {
                foreach ((Control control, Variable value) in controls.Zip(values))
                    optimum.Take(control, value.SolutionValue());
                tangents.ForEach(tangent => optimum.RatingDuals[tangent.End / 2] -= tangent.Row.DualValue());
                model.WriteDuals(optimum.Duals);
                return Work(ac);
            }
            worstBus = ac.Terminals[
                overloads.MaxBy(flow => flow.Power.Magnitude / ac.Terminals[flow.End].Rating).End
            ].Near;
            tangents.AddRange(
                overloads.Select(flow => (flow.End, model.Limit(flow.End, flow.Power / flow.Power.Magnitude)))
            );
        }
        optimum.Lack[worstBus] = double.PositiveInfinity;
        return Work(ac);
    }

    /// <summary>Most variables cost nothing, and GLOP can stall among the ties. So its iterations are limited.</summary>
    private static bool IsSolved(Solver solver) =>
        Attempts.Any(parameters =>
            solver.SetSolverSpecificParametersAsString(
                $"{parameters} max_number_of_iterations:{10 * solver.NumVariables()}"
            )
            && solver.Solve() == Solver.ResultStatus.OPTIMAL
        );

    /// <summary>The variables and the balances of the live buses and lines.</summary>
    private sealed class Model
    {
        private readonly Solver solver;
        private readonly AcGrid ac;
        private readonly Dictionary<
            int,
            (Variable Voltage, Variable Angle, Constraint Active, Constraint Reactive)
        > buses = [];
        private readonly Dictionary<int, (Variable Variable, Complex Power)[]> flows = [];

        public Model(Solver solver, AcGrid ac, AcCase state, LinearLine[] lines)
        {
            (this.solver, this.ac) = (solver, ac);
            foreach (int bus in Enumerable.Range(0, ac.Buses.Length).Where(state.IsLive))
            {
                (Complex demand, double mostAngle) = (
                    Control.FixedDemand(state.Buses[bus]),
                    state.References.Contains(bus) ? 0 : double.PositiveInfinity
                );
                buses[bus] = (
                    Between(ac.Buses[bus].MinVoltage, ac.Buses[bus].MaxVoltage),
                    Between(-mostAngle, mostAngle),
                    Equal(demand.Real),
                    Equal(demand.Imaginary)
                );
                Inject(bus, buses[bus].Voltage, -ac.Buses[bus].ShuntPower);
            }
            for (int end = 0; end < lines.Length; end += 2)
            {
                if (!state.IsTerminalLive(end))
                    continue;
                (Variable angle, Variable square) = AddChords(ac.Terminals[end], lines[end]);
                AddFlow(end, lines[end], angle, 1, square);
                AddFlow(end + 1, lines[end + 1], angle, -1, square);
            }
        }

        public Variable Add(Control control)
        {
            Variable value = Between(control.Least, control.Most);
            solver.Objective().SetCoefficient(value, control.Cost);
            Inject(control.Bus, value, control.Injects);
            if (control.Kind == ControlKind.Link)
                Inject(control.Source, value, -1);
            return value;
        }

        /// <summary>In the solution, at each terminal that has a rating.</summary>
        public IEnumerable<(int End, Complex Power)> Powers() =>
            flows
                .Where(flow => double.IsFinite(ac.Terminals[flow.Key].Rating))
                .Select(flow =>
                    (
                        flow.Key,
                        flow.Value.Aggregate(Complex.Zero, (sum, term) =>
                            sum + term.Power * term.Variable.SolutionValue()
                        )
                    )
                );

        /// <summary>Holds a terminal's power in one direction to its rating.</summary>
        public Constraint Limit(int end, Complex direction)
        {
            Constraint row = solver.MakeConstraint(double.NegativeInfinity, ac.Terminals[end].Rating);
            Array.ForEach(flows[end], term => row.SetCoefficient(term.Variable, direction.Dot(term.Power)));
            return row;
        }

        public void WriteDuals(BusDuals[] duals)
        {
            foreach ((int bus, (Variable voltage, _, Constraint active, Constraint reactive)) in buses)
                duals[bus] = new(
                    new(active.DualValue(), reactive.DualValue()),
                    Math.Max(0, voltage.ReducedCost()),
                    Math.Max(0, -voltage.ReducedCost())
                );
        }

        /// <summary>The angle across a line is a sum of steps along the chords, either way. The flattest are taken first, since losses cost.</summary>
        private (Variable Angle, Variable Square) AddChords(Terminal end, LinearLine line)
        {
            (Variable angle, Variable square) = (
                Between(-line.MostAngle, line.MostAngle),
                Between(0, line.MostAngle * line.MostAngle)
            );
            (Constraint across, Constraint steps, Constraint rises) = (Equal(line.Shift), Equal(0), Equal(0));
            across.SetCoefficient(buses[end.Near].Angle, 1);
            across.SetCoefficient(buses[end.Far].Angle, -1);
            across.SetCoefficient(angle, -1);
            steps.SetCoefficient(angle, -1);
            rises.SetCoefficient(square, -1);
            for (int k = 0; k < 2 * (LinearLine.Knots.Length - 1); k++)
            {
                Variable step = Between(0, line.Width(k / 2));
                steps.SetCoefficient(step, k % 2 == 0 ? 1 : -1);
                rises.SetCoefficient(step, line.Slope(k / 2));
            }
            return (angle, square);
        }

        private void AddFlow(int end, LinearLine line, Variable angle, int sign, Variable square)
        {
            (int near, int far) = (ac.Terminals[end].Near, ac.Terminals[end].Far);
            flows[end] =
            [
                (buses[near].Voltage, line.ByNear),
                (buses[far].Voltage, line.ByFar),
                (angle, sign * line.ByAngle),
                (square, line.ByLoss),
            ];
            Array.ForEach(flows[end], term => Inject(near, term.Variable, -term.Power));
        }

        private void Inject(int bus, Variable variable, Complex power)
        {
            (_, _, Constraint active, Constraint reactive) = buses[bus];
            active.SetCoefficient(variable, active.GetCoefficient(variable) + power.Real);
            reactive.SetCoefficient(variable, reactive.GetCoefficient(variable) + power.Imaginary);
        }

        private Variable Between(double least, double most) => solver.MakeNumVar(least, most, "");

        private Constraint Equal(double value) => solver.MakeConstraint(value, value);
    }
}
