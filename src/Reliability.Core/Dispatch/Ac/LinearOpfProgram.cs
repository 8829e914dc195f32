using System.Numerics;
using Google.OrTools.LinearSolver;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The variables and rows of the linear program that <see cref="LinearOpf"/> solves for one case.</summary>
/// <remarks>Each live bus has two balances, in which all that it is given must equal its fixed demand.</remarks>
internal sealed class LinearOpfProgram
{
    private readonly Solver glop;
    private readonly AcGrid acGrid;
    private readonly Dictionary<int, BusModel> buses = [];
    private readonly Dictionary<int, FlowTerm[]> flowOfTerminal = [];
    private readonly List<(Injection Injection, Variable Variable)> injections = [];
    private readonly List<(int Terminal, Constraint Row)> tangents = [];

    /// <summary>Starts the program with the case's live buses and lines.</summary>
    public LinearOpfProgram(Solver glop, AcGrid acGrid, AcCase acCase, LinearTerminal[] linearTerminals)
    {
        this.glop = glop;
        this.acGrid = acGrid;
        for (int bus = 0; bus < acGrid.Buses.Length; bus++)
        {
            if (acCase.IsLive(bus))
                AddBus(bus, acCase.Buses[bus].FixedDemand, isReference: acCase.ReferenceBuses.Contains(bus));
        }
        for (int line = 0; line < acGrid.Grid.Lines.Length; line++)
        {
            int start = Terminal.StartOf(line);
            int end = Terminal.OppositeOf(start);
            if (!acCase.IsTerminalLive(start))
                continue;
            LineAngle angle = AddLineAngle(acGrid.Terminals[start], linearTerminals[start]);
            AddFlow(start, linearTerminals[start], angle);
            AddFlow(end, linearTerminals[end], angle);
        }
    }

    public void AddInjection(Injection injection)
    {
        Variable variable = NewVariable(injection.Least, injection.Most);
        glop.Objective().SetCoefficient(variable, injection.Cost);
        AddToBalances(injection.Bus, variable, injection.Direction);
        if (injection.IsLink)
            AddToBalances(injection.SourceBus, variable, -1);
        injections.Add((injection, variable));
    }

    /// <summary>Holds a terminal's power to its rating in one direction, which is given as a unit vector.</summary>
    public void AddTangent(int terminal, Complex direction)
    {
        Constraint row = glop.MakeConstraint(double.NegativeInfinity, acGrid.Terminals[terminal].Rating);
        foreach (FlowTerm term in flowOfTerminal[terminal])
            row.SetCoefficient(term.Variable, direction.Dot(term.Coefficient));
        tangents.Add((terminal, row));
    }

    /// <summary>The power in the last solution at each live terminal that has a rating.</summary>
    public IEnumerable<(int Terminal, Complex Power)> RatedFlows()
    {
        foreach ((int terminal, FlowTerm[] terms) in flowOfTerminal)
        {
            if (!acGrid.Terminals[terminal].HasRating)
                continue;
            Complex power = Complex.Zero;
            foreach (FlowTerm term in terms)
                power += term.Coefficient * term.Variable.SolutionValue();
            yield return (terminal, power);
        }
    }

    public void WriteSolution(OpfResult result)
    {
        foreach ((Injection injection, Variable variable) in injections)
            result.Record(injection, variable.SolutionValue());
        foreach ((int terminal, Constraint row) in tangents)
            result.RatingDuals[Terminal.LineOf(terminal)] -= row.DualValue();
        foreach ((int bus, BusModel model) in buses)
        {
            Complex price = new(model.ActiveBalance.DualValue(), model.ReactiveBalance.DualValue());
            double voltageCost = model.Voltage.ReducedCost();
            result.Duals[bus] = new(price, MinVoltage: Math.Max(0, voltageCost), MaxVoltage: Math.Max(0, -voltageCost));
        }
    }

    private void AddBus(int bus, Complex fixedDemand, bool isReference)
    {
        AcBus acBus = acGrid.Buses[bus];
        double mostAngle = isReference ? 0 : double.PositiveInfinity;
        buses[bus] = new(
            Voltage: NewVariable(acBus.MinVoltage, acBus.MaxVoltage),
            Angle: NewVariable(-mostAngle, mostAngle),
            ActiveBalance: NewEquation(fixedDemand.Real),
            ReactiveBalance: NewEquation(fixedDemand.Imaginary)
        );
        AddToBalances(bus, buses[bus].Voltage, -acBus.ShuntPower);
    }

    /// <summary>
    /// The angle across a line is a sum of steps along the chords, either way, and its square is the sum of their
    /// rises. The flattest chords are taken first, since losses cost.
    /// </summary>
    private LineAngle AddLineAngle(Terminal start, LinearTerminal linear)
    {
        Variable angle = NewVariable(-linear.MostAngle, linear.MostAngle);
        Variable square = NewVariable(0, linear.MostAngle * linear.MostAngle);

        Constraint across = NewEquation(linear.Shift);
        across.SetCoefficient(buses[start.NearBus].Angle, 1);
        across.SetCoefficient(buses[start.FarBus].Angle, -1);
        across.SetCoefficient(angle, -1);

        Constraint sumOfSteps = NewEquation(0);
        Constraint sumOfRises = NewEquation(0);
        sumOfSteps.SetCoefficient(angle, -1);
        sumOfRises.SetCoefficient(square, -1);
        for (int chord = 0; chord < LinearTerminal.ChordCount; chord++)
        {
            AddStep(chord, sign: 1);
            AddStep(chord, sign: -1);
        }
        return new(angle, square);

        void AddStep(int chord, int sign)
        {
            Variable step = NewVariable(0, linear.ChordWidth(chord));
            sumOfSteps.SetCoefficient(step, sign);
            sumOfRises.SetCoefficient(step, linear.ChordSlope(chord));
        }
    }

    private void AddFlow(int terminal, LinearTerminal linear, LineAngle angle)
    {
        Terminal end = acGrid.Terminals[terminal];
        double sign = Terminal.IsStart(terminal) ? 1 : -1;
        FlowTerm[] terms =
        [
            new(buses[end.NearBus].Voltage, linear.ByNear),
            new(buses[end.FarBus].Voltage, linear.ByFar),
            new(angle.FromStart, sign * linear.ByAngle),
            new(angle.Square, linear.BySquaredAngle),
        ];
        flowOfTerminal[terminal] = terms;
        foreach (FlowTerm term in terms)
            AddToBalances(end.NearBus, term.Variable, -term.Coefficient);
    }

    /// <summary>Makes each unit of a variable give some power to a bus.</summary>
    private void AddToBalances(int bus, Variable variable, Complex power)
    {
        Constraint active = buses[bus].ActiveBalance;
        Constraint reactive = buses[bus].ReactiveBalance;
        active.SetCoefficient(variable, active.GetCoefficient(variable) + power.Real);
        reactive.SetCoefficient(variable, reactive.GetCoefficient(variable) + power.Imaginary);
    }

    private Variable NewVariable(double least, double most) => glop.MakeNumVar(least, most, "");

    private Constraint NewEquation(double total) => glop.MakeConstraint(total, total);

    private sealed record BusModel(
        Variable Voltage,
        Variable Angle,
        Constraint ActiveBalance,
        Constraint ReactiveBalance
    );

    /// <summary>The angle across a line less its shift, seen from its start, and what stands for its square.</summary>
    private readonly record struct LineAngle(Variable FromStart, Variable Square);

    /// <summary>A variable, and the power that each unit of it sends into a terminal.</summary>
    private readonly record struct FlowTerm(Variable Variable, Complex Coefficient);
}
