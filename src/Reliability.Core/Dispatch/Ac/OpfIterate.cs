using System.Numerics;
using System.Runtime.InteropServices;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>A variable whose bounds are inequalities of a <see cref="LogBarrier"/>.</summary>
/// <param name="Value">Its present value.</param>
/// <param name="LowerBound">The number of the inequality that is its lower bound.</param>
/// <param name="HasUpperBound">Whether the next inequality is its upper bound. If not, it has none.</param>
internal record struct BoundedVariable(double Value, int LowerBound, bool HasUpperBound)
{
    public double Step { get; set; }

    public readonly int UpperBound => LowerBound + 1;
}

/// <summary>
/// A point on the way to a case's optimal power flow: its variables, the multipliers of its constraints, and the next
/// steps of both. All are in per unit.
/// </summary>
/// <remarks>
/// A rating is the inequality 1 - |S / rating|^2 >= 0 on the power S at each end of a line. Ratings are the only
/// inequalities that may be broken on the way.
/// </remarks>
internal sealed class OpfIterate(AcGrid acGrid, AcCase acCase)
{
    public const int NoInequality = -1;

    /// <summary>A voltage that is fixed still needs this much room between its limits.</summary>
    public const double LeastVoltageRange = 1e-7;

    // Each variable starts at least this share of its range from both its bounds.
    private const double VoltageMargin = 0.25;
    private const double SupplyMargin = 0.1;
    private const double OtherMargin = 0.2;

    // The units start by covering this share of the load. The shed, at its margin, covers the rest.
    private const double FirstShareSupplied = 0.8;

    // A flow is well inside its rating if its headroom is above both this share of the slack and this least value.
    private const double SafeShareOfSlack = 0.3;
    private const double LeastSafeHeadroom = 1e-3;

    private readonly List<Injection> injections = [];
    private readonly List<BoundedVariable> amounts = [];

    // The number of the inequality that is each terminal's rating, or NoInequality.
    private readonly int[] ratingOfTerminal = new int[acGrid.Terminals.Length];

    public LogBarrier Barrier { get; } = new();

    /// <summary>The flows at this point. They also hold the buses' angles.</summary>
    public AcFlows Flows { get; } = new(acGrid, acCase);

    public Span<Injection> Injections => CollectionsMarshal.AsSpan(injections);

    /// <summary>The amount of each of the <see cref="Injections"/>.</summary>
    public Span<BoundedVariable> Amounts => CollectionsMarshal.AsSpan(amounts);

    /// <summary>The magnitude of each bus's voltage. That of a bus that is not live has no bounds.</summary>
    public BoundedVariable[] Voltages { get; } = new BoundedVariable[acGrid.Buses.Length];

    public double[] AngleSteps { get; } = new double[acGrid.Buses.Length];

    /// <summary>The multipliers of each bus's active and reactive balance.</summary>
    public Complex[] Prices { get; } = new Complex[acGrid.Buses.Length];

    public Complex[] PriceSteps { get; } = new Complex[acGrid.Buses.Length];

    /// <summary>What each live bus gives out beyond what it is given.</summary>
    public Complex[] Mismatches { get; } = new Complex[acGrid.Buses.Length];

    /// <summary>The largest mismatch, or error in the slack of a rating.</summary>
    public double Infeasibility { get; private set; }

    /// <summary>The bus at which the <see cref="Infeasibility"/> arose, when it was last a number.</summary>
    public int WorstBus { get; private set; }

    /// <summary>Whether a terminal is live and has a rating.</summary>
    public bool HasRatingAt(int terminal) => ratingOfTerminal[terminal] != NoInequality;

    public ref Inequality RatingAt(int terminal) => ref Barrier[ratingOfTerminal[terminal]];

    /// <summary>What the slack of a terminal's rating should be.</summary>
    public double Headroom(int terminal) =>
        1 - Flows.AtTerminals[terminal].Power.SquaredMagnitude() / acGrid.Terminals[terminal].SquaredRating;

    /// <summary>The gradient of a terminal's loading |S / rating|^2 by its power S.</summary>
    public Complex LoadingGradient(int terminal) =>
        Flows.AtTerminals[terminal].Power * (2 / acGrid.Terminals[terminal].SquaredRating);

    /// <summary>Starts from a flat voltage, with supply and shed in rough balance with the load.</summary>
    /// <param name="gap">The product of each slack and its multiplier.</param>
    public void Start(double gap)
    {
        WorstBus = acCase.ReferenceBuses[0];
        Barrier.Clear();
        Array.Clear(Prices);
        StartVoltages(gap);
        StartInjections(gap);

        // The slacks of the ratings start from the flows, so those are found first.
        Array.Fill(ratingOfTerminal, NoInequality);
        Evaluate();
        StartRatings(gap);
        Evaluate();
    }

    /// <summary>Takes the steps. The variables and the prices go the primal length, as the slacks do.</summary>
    public void Move(StepLengths lengths)
    {
        Barrier.Move(lengths);
        double length = lengths.Primal;
        foreach (ref BoundedVariable amount in Amounts)
            amount.Value += length * amount.Step;
        for (int bus = 0; bus < Voltages.Length; bus++)
        {
            Voltages[bus].Value += length * Voltages[bus].Step;
            Flows.Angles[bus] += length * AngleSteps[bus];
            Prices[bus] += length * PriceSteps[bus];
        }
        Evaluate();
    }

    private void StartVoltages(double gap)
    {
        Array.Clear(Flows.Angles);
        for (int bus = 0; bus < Voltages.Length; bus++)
        {
            double least = acGrid.Buses[bus].MinVoltage;
            double most = Math.Max(acGrid.Buses[bus].MaxVoltage, least + LeastVoltageRange);
            Voltages[bus] = acCase.IsLive(bus)
                ? NewVariable(least, most, wanted: 1, VoltageMargin, gap)
                : new(Value: 1, NoInequality, HasUpperBound: false);
        }
    }

    private void StartInjections(double gap)
    {
        Injection.ListAll(acGrid, acCase, injections);
        double supply = 0;
        double load = 0;
        foreach (ref Injection injection in Injections)
        {
            if (injection.Kind == InjectionKind.Supply)
                supply += injection.Most;
            else if (injection.Kind == InjectionKind.Shed)
                load += injection.Most;
        }

        amounts.Clear();
        foreach (ref Injection injection in Injections)
            amounts.Add(FirstAmount(injection, load, supply, gap));
    }

    private BoundedVariable FirstAmount(in Injection injection, double load, double supply, double gap)
    {
        if (injection.Kind == InjectionKind.Imbalance)
        {
            // At this amount, the multiplier of its bound equals its cost.
            double amount = gap / injection.Cost;
            return new(amount, Barrier.Add(slack: amount, gap), HasUpperBound: false);
        }
        if (injection.Kind == InjectionKind.Supply)
        {
            double output = injection.Most * FirstShareSupplied * load / supply;
            return NewVariable(injection.Least, injection.Most, wanted: output, SupplyMargin, gap);
        }
        return NewVariable(injection.Least, injection.Most, wanted: 0, OtherMargin, gap);
    }

    private void StartRatings(double gap)
    {
        for (int terminal = 0; terminal < ratingOfTerminal.Length; terminal++)
        {
            if (acCase.IsTerminalLive(terminal) && acGrid.Terminals[terminal].HasRating)
                ratingOfTerminal[terminal] = Barrier.Add(slack: Math.Max(1, Math.Abs(Headroom(terminal))), gap);
        }
    }

    /// <summary>Adds both bounds of a variable, and starts it as near a wanted value as its margin allows.</summary>
    private BoundedVariable NewVariable(double least, double most, double wanted, double margin, double gap)
    {
        double room = margin * (most - least);
        double value = Math.Clamp(wanted, least + room, most - room);
        int lowerBound = Barrier.Add(slack: value - least, gap);
        Barrier.Add(slack: most - value, gap);
        return new(value, lowerBound, HasUpperBound: true);
    }

    /// <summary>Brings the flows, the mismatches and the infeasibility up to date with the variables.</summary>
    private void Evaluate()
    {
        for (int bus = 0; bus < Voltages.Length; bus++)
            Flows.Magnitudes[bus] = Voltages[bus].Value;
        Flows.Update();
        FindMismatches();

        Infeasibility = 0;
        for (int bus = 0; bus < Mismatches.Length; bus++)
            NoteError(bus, Mismatches[bus].OneNorm());
        CheckRatingSlacks();
    }

    private void FindMismatches()
    {
        for (int bus = 0; bus < Mismatches.Length; bus++)
            Mismatches[bus] = acCase.IsLive(bus) ? Flows.Outflows[bus] + acCase.Buses[bus].FixedDemand : 0;

        Span<BoundedVariable> present = Amounts;
        for (int index = 0; index < present.Length; index++)
        {
            ref Injection injection = ref Injections[index];
            double amount = present[index].Value;
            Mismatches[injection.Bus] -= injection.Direction * amount;
            if (injection.IsLink)
                Mismatches[injection.SourceBus] += amount;
        }
    }

    /// <summary>A slack is only a linear guess. Well inside the rating, the true headroom takes its place.</summary>
    private void CheckRatingSlacks()
    {
        for (int terminal = 0; terminal < ratingOfTerminal.Length; terminal++)
        {
            if (!HasRatingAt(terminal))
                continue;
            ref Inequality rating = ref RatingAt(terminal);
            double headroom = Headroom(terminal);
            if (headroom > Math.Max(SafeShareOfSlack * rating.Slack, LeastSafeHeadroom))
                rating.Slack = headroom;
            NoteError(acGrid.Terminals[terminal].NearBus, Math.Abs(headroom - rating.Slack));
        }
    }

    private void NoteError(int bus, double error)
    {
        if (error > Infeasibility)
            WorstBus = bus;

        // An error that is not a number fails the test above, but must still spoil the infeasibility.
        Infeasibility = Math.Max(Infeasibility, error);
    }
}
