using System.Numerics;
using System.Runtime.CompilerServices;
using Reliability.Core.Numerics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>Newton's equations for the optimality conditions at an <see cref="OpfIterate"/>.</summary>
/// <remarks>
/// Slacks, controls and their multipliers are eliminated. That leaves four unknowns a bus, in the pattern of the
/// network: the steps of its angle, of its voltage, and of the prices of its active and its reactive balance.
/// </remarks>
internal sealed class OpfNewton(AcGrid ac, AcCase state, OpfIterate point)
{
    // A binding rating may be no stiffer than this. Any more would swamp the digits of the blocks that it is added to.
    private const double MostStiffness = 1e7;

    private readonly BlockMatrix<Block4, Quad> matrix = new(ac.Pattern);
    private readonly Quad[] unknowns = new Quad[ac.Buses.Length];
    private readonly double[] softenings = new double[ac.Terminals.Length];
    private readonly Barrier barrier = point.Barrier;
    private readonly AcFlows flows = point.Flows;
    private double addedStiffness;

    /// <summary>False if the signs of the pivots show that the program curves down along some way in which the balances let it move.</summary>
    /// <param name="damping">Adds curvature across each line, as a share of the most that its flow could take away.</param>
    /// <param name="restraint">Adds this much to that of every voltage and control. Neither changes where the steps end.</param>
    public bool Factor(double damping, double restraint)
    {
        addedStiffness = restraint;
        matrix.Clear();
        for (int bus = 0; bus < unknowns.Length; bus++)
        {
            if (!state.IsLive(bus))
            {
                matrix[bus] = Block4.Identity;
                continue;
            }
            Complex curvature = 2 * ac.Buses[bus].ShuntPower,
                slope = flows.ShuntSlopes[bus];
            ref Block4 block = ref matrix[bus];
            block[1] = Of(0, Stiffness(point.Voltages[bus]) + curvature.Dot(point.Prices[bus]), slope);
            (block[2], block[3]) = (Of(0, slope.Real, 0), Of(0, slope.Imaginary, 0));
        }
        foreach (int bus in state.References)
            matrix[bus][0] += Of(1, 0, 0);
        for (int end = 0; end < ac.Terminals.Length; end++)
        {
            if (state.IsTerminalLive(end))
                AddTerminal(end, damping);
        }
        for (int k = 0; k < point.Controls.Length; k++)
            AddControl(point.Controls[k], 1 / Stiffness(point.Values[k]));
        matrix.Factor();

        int surplus = 0;
        for (int bus = 0; bus < unknowns.Length; bus++)
            surplus += state.IsLive(bus) ? matrix.Pivots[bus].NegativeEigenvalues() - 2 : 0;
        return surplus <= 0;
    }

    /// <summary>After <see cref="Factor"/>: sets every step, for the multipliers that the barrier aims at.</summary>
    public void Solve()
    {
        SetGradients();
        Span<Control> controls = point.Controls;
        Span<Bounded> values = point.Values;
        for (int k = 0; k < controls.Length; k++)
        {
            // So far, the step that it would take if no price moved.
            ref Control control = ref controls[k];
            double step = values[k].Step =
                (Worth(control, point.Prices) - control.Cost + Push(values[k])) / Stiffness(values[k]);
            unknowns[control.Bus] += Of(0, 0, control.Injects * step);
            if (control.Kind == ControlKind.Link)
                unknowns[control.Source] -= Of(0, 0, step);
        }
        matrix.Solve(unknowns);

        for (int bus = 0; bus < unknowns.Length; bus++)
        {
            (point.AngleSteps[bus], point.PriceSteps[bus]) = (
                unknowns[bus][0],
                new(unknowns[bus][2], unknowns[bus][3])
            );
            if (state.IsLive(bus))
                SetStep(ref point.Voltages[bus], unknowns[bus][1]);
        }
        for (int k = 0; k < controls.Length; k++)
            SetStep(ref values[k], values[k].Step + Worth(controls[k], point.PriceSteps) / Stiffness(values[k]));
        for (int end = 0; end < point.Ratings.Length; end++)
        {
            if (point.Ratings[end] == OpfIterate.NoLimit)
                continue;
            ref readonly Flow flow = ref flows.AtTerminals[end];
            (Quad near, Quad far) = (unknowns[ac.Terminals[end].Near], unknowns[ac.Terminals[end].Far]);
            Complex change = flow.ByAngle * (near[0] - far[0]) + flow.ByNear * near[1] + flow.ByFar * far[1];
            ref Limit limit = ref barrier[point.Ratings[end]];
            limit.DualStep = DualStep(end, Loading(end).Dot(change));
            limit.SlackStep = (limit.Aim - limit.Dual - limit.DualStep) / limit.Stiffness;
        }
    }

    /// <summary>The largest derivative of the Lagrangian, which is 0 at an optimum.</summary>
    public double DualInfeasibility()
    {
        barrier.AimAtPresent();
        SetGradients();
        double largest = 0;
        for (int bus = 0; bus < unknowns.Length; bus++)
            largest = Math.Max(
                largest,
                (Math.Abs(unknowns[bus][0]) + Math.Abs(unknowns[bus][1])) / (1 + ac.Buses[bus].Strength)
            );
        for (int k = 0; k < point.Controls.Length; k++)
            largest = Math.Max(
                largest,
                Math.Abs(Worth(point.Controls[k], point.Prices) - point.Controls[k].Cost + Push(point.Values[k]))
            );
        return largest;
    }

    private static Quad Of(double angle, double voltage, Complex balance) =>
        Vector256.Create(angle, voltage, balance.Real, balance.Imaginary);

    private static double Worth(in Control control, Complex[] prices) =>
        control.Injects.Dot(prices[control.Bus]) - (control.Kind == ControlKind.Link ? prices[control.Source].Real : 0);

    private double Stiffness(in Bounded variable) =>
        addedStiffness
        + barrier[variable.Lower].Stiffness
        + (variable.HasUpper ? barrier[variable.Lower + 1].Stiffness : 0);

    private double Push(in Bounded variable) =>
        barrier[variable.Lower].Aim - (variable.HasUpper ? barrier[variable.Lower + 1].Aim : 0);

    private void SetStep(ref Bounded variable, double step)
    {
        barrier[variable.Lower].SetSteps(variable.Step = step);
        if (variable.HasUpper)
            barrier[variable.Lower + 1].SetSteps(-step);
    }

    /// <summary>The gradient of |S / rating|^2 by the power S at a terminal.</summary>
    private Complex Loading(int end) =>
        flows.AtTerminals[end].Power * (2 / (ac.Terminals[end].Rating * ac.Terminals[end].Rating));

    /// <summary>Of a rating's multiplier, if the step raises the loading by so much.</summary>
    private double DualStep(int end, double rise)
    {
        ref Limit limit = ref barrier[point.Ratings[end]];
        return softenings[end]
            * (limit.Aim - limit.Dual - limit.Stiffness * (point.Headroom(end) - limit.Slack - rise));
    }

    /// <summary>The right-hand side, but for the controls' part.</summary>
    private void SetGradients()
    {
        for (int bus = 0; bus < unknowns.Length; bus++)
        {
            unknowns[bus] = !state.IsLive(bus)
                ? Quad.Zero
                : Of(
                    0,
                    Push(point.Voltages[bus]) - flows.ShuntSlopes[bus].Dot(point.Prices[bus]),
                    -point.Mismatches[bus]
                );
        }
        for (int end = 0; end < ac.Terminals.Length; end++)
        {
            ref readonly Flow flow = ref flows.AtTerminals[end];
            (int near, int far) = (ac.Terminals[end].Near, ac.Terminals[end].Far);
            Complex price = point.Prices[near];
            if (point.Ratings[end] != OpfIterate.NoLimit)
                price += Loading(end) * (barrier[point.Ratings[end]].Dual + DualStep(end, 0));
            double byAngle = price.Dot(flow.ByAngle);
            unknowns[near] -= Of(byAngle, price.Dot(flow.ByNear), 0);
            unknowns[far] -= Of(-byAngle, price.Dot(flow.ByFar), 0);
        }
    }

    /// <summary>The second derivatives are by the angle across the line (a), the near voltage (n) and the far one (f).</summary>
    private void AddTerminal(int index, double damping)
    {
        ref readonly Terminal end = ref ac.Terminals[index];
        ref readonly Flow flow = ref flows.AtTerminals[index];
        (Complex a, Complex n, Complex f, Complex price) = (
            flow.ByAngle,
            flow.ByNear,
            flow.ByFar,
            point.Prices[end.Near]
        );
        (double aa, double an, double af, double nn, double nf, double ff) = (0, 0, 0, 0, 0, 0);
        if (point.Ratings[index] != OpfIterate.NoLimit)
        {
            (Limit limit, Complex loading) = (barrier[point.Ratings[index]], Loading(index));
            softenings[index] =
                1 / (1 + limit.Stiffness * loading.Dot(loading) * a.Size() / (MostStiffness * (1 + limit.Dual)));
            (double round, double stiff) = (
                2 * limit.Dual / (end.Rating * end.Rating),
                limit.Stiffness * softenings[index]
            );
            (double la, double ln, double lf) = (loading.Dot(a), loading.Dot(n), loading.Dot(f));
            (aa, an, af) = (
                round * a.Dot(a) + stiff * la * la,
                round * a.Dot(n) + stiff * la * ln,
                round * a.Dot(f) + stiff * la * lf
            );
            (nn, nf, ff) = (
                round * n.Dot(n) + stiff * ln * ln,
                round * n.Dot(f) + stiff * ln * lf,
                round * f.Dot(f) + stiff * lf * lf
            );
            price += loading * limit.Dual;
        }
        (double along, double across, double perNear, double perFar) = (
            -price.Dot(a.Turned()),
            price.Dot(a),
            1 / flows.Magnitudes[end.Near],
            1 / flows.Magnitudes[end.Far]
        );
        (aa, an, af) = (aa - along, an + across * perNear, af + across * perFar);
        (nn, nf) = (nn + 2 * price.Dot(Complex.Conjugate(end.Own)), nf + along * perNear * perFar);
        if (damping > 0)
        {
            double spring = damping * price.Size(),
                series = spring * end.Mutual.Size();
            (aa, nn, nf, ff) = (aa + series, nn + series + spring, nf - series, ff + series);
        }

        Add(end.Near, Of(aa, an, a), Of(an, nn, n), Of(a.Real, n.Real, 0), Of(a.Imaginary, n.Imaginary, 0));
        Add(end.Far, Of(aa, -af, 0), Of(-af, ff, 0), Quad.Zero, Quad.Zero);
        Add(end.Slot, -Of(aa, an, a), Of(af, nf, f), Quad.Zero, Quad.Zero);
        Add(
            ac.Terminals[index ^ 1].Slot,
            Of(-aa, af, 0),
            Of(-an, nf, 0),
            Of(-a.Real, f.Real, 0),
            Of(-a.Imaginary, f.Imaginary, 0)
        );
    }

    private void AddControl(in Control control, double give)
    {
        Add(
            control.Bus,
            Quad.Zero,
            Quad.Zero,
            Of(0, 0, control.Injects) * (-give * control.Injects.Real),
            Of(0, 0, control.Injects) * (-give * control.Injects.Imaginary)
        );
        if (control.Kind != ControlKind.Link)
            return;
        matrix[control.Source][2] -= Of(0, 0, give);
        matrix[ac.Pattern.Slot(control.Bus, control.Source)][2] += Of(0, 0, give);
        matrix[ac.Pattern.Slot(control.Source, control.Bus)][2] += Of(0, 0, give);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int slot, Quad byAngle, Quad byVoltage, Quad byActivePrice, Quad byReactivePrice)
    {
        ref Block4 block = ref matrix[slot];
        block[0] += byAngle;
        block[1] += byVoltage;
        block[2] += byActivePrice;
        block[3] += byReactivePrice;
    }
}
