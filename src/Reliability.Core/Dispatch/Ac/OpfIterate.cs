using System.Numerics;
using System.Runtime.InteropServices;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>A variable between two limits of a <see cref="Barrier"/>; the upper one follows the lower, unless there is none.</summary>
internal record struct Bounded(double Value, int Lower, bool HasUpper)
{
    public double Step { get; set; }
}

/// <summary>A point on the way to the least-shed AC optimal power flow of a case: its variables, and the multipliers of its constraints.</summary>
/// <remarks>A rating is the limit 1 - |S / rating|^2 >= 0 at each end of a line. Only those may be broken on the way.</remarks>
internal sealed class OpfIterate(AcGrid ac, AcCase state)
{
    public const int NoLimit = -1;

    /// <summary>A voltage that is fixed still needs room between its limits.</summary>
    public const double LeastRoom = 1e-7;

    private readonly List<Control> controls = [];
    private readonly List<Bounded> values = [];

    public Barrier Barrier { get; } = new();

    public AcFlows Flows { get; } = new(ac, state);

    public Span<Control> Controls => CollectionsMarshal.AsSpan(controls);

    /// <summary>One for each control.</summary>
    public Span<Bounded> Values => CollectionsMarshal.AsSpan(values);

    public Bounded[] Voltages { get; } = new Bounded[ac.Buses.Length];

    public double[] AngleSteps { get; } = new double[ac.Buses.Length];

    /// <summary>The multipliers of each bus's two balances.</summary>
    public Complex[] Prices { get; } = new Complex[ac.Buses.Length];

    public Complex[] PriceSteps { get; } = new Complex[ac.Buses.Length];

    /// <summary>Each terminal's limit, or <see cref="NoLimit"/>.</summary>
    public int[] Ratings { get; } = new int[ac.Terminals.Length];

    /// <summary>What each live bus gives out beyond what it is given.</summary>
    public Complex[] Mismatches { get; } = new Complex[ac.Buses.Length];

    /// <summary>The largest mismatch, or error in the slack of a rating.</summary>
    public double Infeasibility { get; private set; }

    /// <summary>Where that was, when it was last a number.</summary>
    public int WorstBus { get; private set; }

    /// <summary>Starts from a flat voltage, with supply and shed in rough balance with the load.</summary>
    /// <param name="gap">The product of each slack and its multiplier.</param>
    public void Start(double gap)
    {
        WorstBus = state.References[0];
        Barrier.Clear();
        values.Clear();
        Array.Clear(Prices);
        Array.Clear(Flows.Angles);
        for (int bus = 0; bus < Voltages.Length; bus++)
        {
            (double least, double most) = (
                ac.Buses[bus].MinVoltage,
                Math.Max(ac.Buses[bus].MaxVoltage, ac.Buses[bus].MinVoltage + LeastRoom)
            );
            Voltages[bus] = state.IsLive(bus) ? Between(least, most, 1, 0.25) : new(1, NoLimit, false);
        }

        Control.ListAll(ac, state, controls);
        (double supply, double load) = (0, 0);
        foreach (ref Control control in Controls)
            (supply, load) = (
                supply + (control.Kind == ControlKind.Supply ? control.Most : 0),
                load + (control.Kind == ControlKind.Shed ? control.Most : 0)
            );
        foreach (ref Control control in Controls)
        {
            values.Add(
                control.Kind switch
                {
                    ControlKind.Lack => new(gap / control.Cost, Barrier.Add(gap / control.Cost, gap), false),
                    ControlKind.Supply => Between(0, control.Most, control.Most * 0.8 * load / supply, 0.1),
                    _ => Between(control.Least, control.Most, 0, 0.2),
                }
            );
        }

        Array.Fill(Ratings, NoLimit);
        Evaluate();
        for (int end = 0; end < Ratings.Length; end++)
        {
            if (state.IsTerminalLive(end) && double.IsFinite(ac.Terminals[end].Rating))
                Ratings[end] = Barrier.Add(Math.Max(1, Math.Abs(Headroom(end))), gap);
        }
        Evaluate();

        Bounded Between(double least, double most, double wanted, double margin)
        {
            double room = margin * (most - least),
                value = Math.Clamp(wanted, least + room, most - room);
            Bounded variable = new(value, Barrier.Add(value - least, gap), true);
            Barrier.Add(most - value, gap);
            return variable;
        }
    }

    /// <summary>What the slack of a terminal's rating should be.</summary>
    public double Headroom(int end) =>
        1
        - Flows.AtTerminals[end].Power.Dot(Flows.AtTerminals[end].Power)
            / (ac.Terminals[end].Rating * ac.Terminals[end].Rating);

    /// <summary>Takes one share of the steps of the variables and the prices, and another of those of the limits' multipliers.</summary>
    public void Move(double primal, double dual)
    {
        Barrier.Move(primal, dual);
        foreach (ref Bounded value in Values)
            value.Value += primal * value.Step;
        for (int bus = 0; bus < Voltages.Length; bus++)
        {
            Voltages[bus].Value += primal * Voltages[bus].Step;
            Flows.Angles[bus] += primal * AngleSteps[bus];
            Prices[bus] += primal * PriceSteps[bus];
        }
        Evaluate();
    }

    private void Evaluate()
    {
        for (int bus = 0; bus < Voltages.Length; bus++)
            Flows.Magnitudes[bus] = Voltages[bus].Value;
        Flows.Update();
        for (int bus = 0; bus < Voltages.Length; bus++)
            Mismatches[bus] = state.IsLive(bus) ? Flows.Outflows[bus] + Control.FixedDemand(state.Buses[bus]) : 0;
        Span<Bounded> current = Values;
        for (int k = 0; k < current.Length; k++)
        {
            ref Control control = ref Controls[k];
            Mismatches[control.Bus] -= control.Injects * current[k].Value;
            if (control.Kind == ControlKind.Link)
                Mismatches[control.Source] += current[k].Value;
        }

        Infeasibility = 0;
        for (int bus = 0; bus < Mismatches.Length; bus++)
            Note(bus, Mismatches[bus].Size());
        for (int end = 0; end < Ratings.Length; end++)
        {
            if (Ratings[end] == NoLimit)
                continue;

            // A slack is only a linear guess. Well inside the rating, the truth can take its place.
            ref double slack = ref Barrier[Ratings[end]].Slack;
            double headroom = Headroom(end);
            slack = headroom > Math.Max(0.3 * slack, 1e-3) ? headroom : slack;
            Note(ac.Terminals[end].Near, Math.Abs(headroom - slack));
        }
    }

    private void Note(int bus, double error) =>
        (WorstBus, Infeasibility) = (error > Infeasibility ? bus : WorstBus, Math.Max(Infeasibility, error));
}
