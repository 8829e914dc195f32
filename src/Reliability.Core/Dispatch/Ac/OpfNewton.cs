using System.Numerics;
using static Reliability.Core.Dispatch.Ac.BusUnknowns;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>Finds Newton's step for the optimality conditions at an <see cref="OpfIterate"/>.</summary>
/// <remarks>The matrix gives the steps of the buses' unknowns. All the other steps follow from those.</remarks>
internal sealed class OpfNewton(AcGrid acGrid, AcCase acCase, OpfIterate iterate, OpfMatrix matrix)
{
    // Each bus's right-hand side, which the matrix then turns into its steps.
    private readonly Quad[] unknowns = new Quad[acGrid.Buses.Length];

    private readonly LogBarrier barrier = iterate.Barrier;
    private readonly AcFlows flows = iterate.Flows;

    /// <summary>Sets every step, for the multipliers that the barrier aims at. The matrix must be factored.</summary>
    public void FindSteps()
    {
        SetRightHandSide();
        StepInjectionsAtPresentPrices();
        matrix.Solve(unknowns);
        SetBusSteps();
        StepInjectionsWithPrices();
        SetRatingSteps();
    }

    /// <summary>The largest derivative of the Lagrangian, which is 0 at an optimum.</summary>
    public double DualInfeasibility()
    {
        barrier.AimAtPresentDuals();
        SetRightHandSide();
        double largest = 0;
        for (int bus = 0; bus < unknowns.Length; bus++)
        {
            double derivative = Math.Abs(unknowns[bus][Angle]) + Math.Abs(unknowns[bus][Voltage]);
            largest = Math.Max(largest, derivative / (1 + acGrid.Buses[bus].Strength));
        }
        for (int index = 0; index < iterate.Injections.Length; index++)
            largest = Math.Max(largest, Math.Abs(Gain(iterate.Injections[index], iterate.Amounts[index])));
        return largest;
    }

    /// <summary>What one unit of an injection is worth at some prices.</summary>
    private static double Worth(in Injection injection, Complex[] prices)
    {
        double paidAtSource = injection.IsLink ? prices[injection.SourceBus].Real : 0;
        return injection.Direction.Dot(prices[injection.Bus]) - paidAtSource;
    }

    /// <summary>By how much the Lagrangian falls for each unit more of an injection.</summary>
    private double Gain(in Injection injection, in BoundedVariable amount) =>
        Worth(injection, iterate.Prices) - injection.Cost + UpwardPush(amount);

    /// <summary>The net force of its bounds on a variable, at the multipliers that the barrier aims at.</summary>
    private double UpwardPush(in BoundedVariable variable)
    {
        double ofUpperBound = variable.HasUpperBound ? barrier[variable.UpperBound].TargetDual : 0;
        return barrier[variable.LowerBound].TargetDual - ofUpperBound;
    }

    /// <summary>The step of a rating's multiplier, if the step of the voltages raises the loading by so much.</summary>
    private double RatingDualStep(int terminal, double loadingRise)
    {
        ref Inequality rating = ref iterate.RatingAt(terminal);
        double slackStep = iterate.Headroom(terminal) - rating.Slack - loadingRise;
        return matrix.Softening(terminal) * (rating.TargetDual - rating.Dual - rating.Stiffness * slackStep);
    }

    /// <summary>Sets the right-hand side, all but the injections' part.</summary>
    private void SetRightHandSide()
    {
        for (int bus = 0; bus < unknowns.Length; bus++)
        {
            if (!acCase.IsLive(bus))
            {
                unknowns[bus] = Quad.Zero;
                continue;
            }
            double shuntCost = flows.ShuntSlopes[bus].Dot(iterate.Prices[bus]);
            unknowns[bus] = QuadOf(0, UpwardPush(iterate.Voltages[bus]) - shuntCost, -iterate.Mismatches[bus]);
        }
        for (int terminal = 0; terminal < acGrid.Terminals.Length; terminal++)
        {
            ref readonly Terminal end = ref acGrid.Terminals[terminal];
            ref readonly TerminalFlow flow = ref flows.AtTerminals[terminal];
            Complex price = iterate.Prices[end.NearBus];
            if (iterate.HasRatingAt(terminal))
            {
                double dual = iterate.RatingAt(terminal).Dual + RatingDualStep(terminal, loadingRise: 0);
                price += iterate.LoadingGradient(terminal) * dual;
            }
            double costByAngle = price.Dot(flow.ByAngle);
            unknowns[end.NearBus] -= QuadOf(costByAngle, price.Dot(flow.ByNear), 0);
            unknowns[end.FarBus] -= QuadOf(-costByAngle, price.Dot(flow.ByFar), 0);
        }
    }

    /// <summary>Gives each injection the step it would take if no price moved, and adds that to the balances.</summary>
    private void StepInjectionsAtPresentPrices()
    {
        Span<Injection> injections = iterate.Injections;
        Span<BoundedVariable> amounts = iterate.Amounts;
        for (int index = 0; index < injections.Length; index++)
        {
            ref Injection injection = ref injections[index];
            ref BoundedVariable amount = ref amounts[index];
            double step = Gain(injection, amount) / matrix.Stiffness(amount);
            amount.Step = step;
            unknowns[injection.Bus] += QuadOf(injection.Direction * step);
            if (injection.IsLink)
                unknowns[injection.SourceBus] -= QuadOf(step);
        }
    }

    private void SetBusSteps()
    {
        for (int bus = 0; bus < unknowns.Length; bus++)
        {
            Quad steps = unknowns[bus];
            iterate.AngleSteps[bus] = steps[Angle];
            iterate.PriceSteps[bus] = new(steps[ActivePrice], steps[ReactivePrice]);
            if (acCase.IsLive(bus))
                SetStep(ref iterate.Voltages[bus], steps[Voltage]);
        }
    }

    /// <summary>Adds to each injection's step its response to the steps of the prices.</summary>
    private void StepInjectionsWithPrices()
    {
        Span<Injection> injections = iterate.Injections;
        Span<BoundedVariable> amounts = iterate.Amounts;
        for (int index = 0; index < injections.Length; index++)
        {
            ref BoundedVariable amount = ref amounts[index];
            double furtherStep = Worth(injections[index], iterate.PriceSteps) / matrix.Stiffness(amount);
            SetStep(ref amount, amount.Step + furtherStep);
        }
    }

    private void SetRatingSteps()
    {
        for (int terminal = 0; terminal < acGrid.Terminals.Length; terminal++)
        {
            if (!iterate.HasRatingAt(terminal))
                continue;
            ref readonly TerminalFlow flow = ref flows.AtTerminals[terminal];
            Quad near = unknowns[acGrid.Terminals[terminal].NearBus];
            Quad far = unknowns[acGrid.Terminals[terminal].FarBus];
            double turn = near[Angle] - far[Angle];
            Complex powerStep = flow.ByAngle * turn + flow.ByNear * near[Voltage] + flow.ByFar * far[Voltage];
            double loadingRise = iterate.LoadingGradient(terminal).Dot(powerStep);
            iterate.RatingAt(terminal).SetDualStep(RatingDualStep(terminal, loadingRise));
        }
    }

    /// <summary>Sets the step of a variable, and those of its bounds.</summary>
    private void SetStep(ref BoundedVariable variable, double step)
    {
        variable.Step = step;
        barrier[variable.LowerBound].SetSlackStep(step);
        if (variable.HasUpperBound)
            barrier[variable.UpperBound].SetSlackStep(-step);
    }
}
