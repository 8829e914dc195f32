using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The least-shed AC optimal power flow, by a primal-dual interior point method. One thread's workspace.</summary>
/// <remarks>The program is not convex, so the optimum is a local one: its dispatch is sound, but one that sheds less may exist.</remarks>
internal sealed class InteriorPoint : IAcProgram
{
    // The first two are relative to the largest price.
    private const double MostGap = 1e-10,
        MostDualInfeasibility = 1e-6;

    // The most that one step may change the angle across a line, in radians.
    private const double LargestTurn = 0.5;

    // Each starts afresh if the one before fails, which about one state in a thousand needs.
    private static readonly Attempt[] Attempts =
    [
        new(FirstGap: 1, Predicts: true, MostSteps: 80),
        new(30, true, 120),
        new(10, false, 250),
        new(0.01, false, 250),
    ];

    private readonly AcGrid ac;
    private readonly OpfNewton newton;
    private long factorisations;
    private double lastDamping;

    public InteriorPoint(AcGrid ac, AcCase state)
    {
        (this.ac, Point) = (ac, new(ac, state));
        newton = new(ac, state, Point);
    }

    private readonly record struct Attempt(double FirstGap, bool Predicts, int MostSteps);

    /// <summary>Where the last <see cref="Solve"/> ended.</summary>
    public OpfIterate Point { get; }

    /// <summary>Whether that was an optimum, with a lack or without.</summary>
    public bool HasConverged { get; private set; }

    private Barrier Barrier => Point.Barrier;

    /// <summary>The counted work of one step.</summary>
    public static long StepWork(AcGrid ac) =>
        300L * ac.Buses.Length + 100L * ac.Terminals.Length + 10L * ac.Pattern.Products;

    public long Solve(AcOptimum optimum)
    {
        factorisations = 0;
        HasConverged = Array.Exists(Attempts, Converges);
        optimum.Clear();
        if (HasConverged)
            Write(optimum);
        else
            optimum.Lack[Point.WorstBus] = double.PositiveInfinity;
        return factorisations * StepWork(ac);
    }

    private bool Converges(Attempt attempt)
    {
        Point.Start(attempt.FirstGap);
        (double restraint, double reach, lastDamping) = (1e-6, 1, 0.03);
        for (int step = 0; step < attempt.MostSteps && double.IsFinite(Barrier.Gap + Point.Infeasibility); step++)
        {
            (double gap, double scale) = (Barrier.Gap, LargestPrice());
            if (gap <= MostGap * scale && newton.DualInfeasibility() <= MostDualInfeasibility * scale)
            {
                if (Point.Infeasibility <= AcOptimum.Tolerance)
                    return true;

                // It is sliding along a curved valley in which the shed no longer changes.
                restraint *= 10;
            }
            FactorConvex(restraint);

            // After a short step the point is near a limit, and needs centring more than progress.
            double leastGap = Math.Max(MostGap * scale / 3, gap * (1 - reach) * (1 - reach));
            if (attempt.Predicts)
                PredictAndAim(gap, leastGap);
            else
                Barrier.AimAt(Math.Max(leastGap, 0.3 * gap), correction: 0);
            newton.Solve();

            (double primal, double dual) = Barrier.LongestSteps(Math.Clamp(1 - gap, 0.99, 0.9999));
            primal = Math.Min(primal, LargestTurn / Turn());
            Point.Move(primal, dual);
            reach = Math.Min(primal, dual);
        }
        return false;
    }

    /// <summary>Damps the step until it heads for a minimum, and not for a saddle.</summary>
    private void FactorConvex(double restraint)
    {
        double damping = 0;
        for (factorisations++; !newton.Factor(damping, restraint) && damping < 100; factorisations++)
            damping = damping > 0 ? 4 * damping : Math.Max(1e-4, lastDamping / 3);
        lastDamping = damping > 0 ? damping : lastDamping;
    }

    /// <summary>Mehrotra's rule: a trial step straight for the optimum shows how far the gap can fall, and how the products curve.</summary>
    private void PredictAndAim(double gap, double leastGap)
    {
        Barrier.AimAt(0, correction: 0);
        newton.Solve();
        (double primal, double dual) = Barrier.LongestSteps(1);
        double fall = Math.Min(1, Barrier.GapAfter(primal, dual) / gap);
        Barrier.AimAt(
            Math.Max(leastGap, gap * fall * fall * fall),
            correction: Math.Min(primal, dual) > 0.1 ? 1 : primal * dual
        );
    }

    private double LargestPrice()
    {
        double largest = 1;
        foreach (Complex price in Point.Prices)
            largest = Math.Max(largest, price.Size());
        return largest;
    }

    private double Turn()
    {
        double largest = 0;
        foreach (Terminal end in ac.Terminals)
            largest = Math.Max(largest, Point.AngleSteps[end.Near] - Point.AngleSteps[end.Far]);
        return largest;
    }

    private void Write(AcOptimum optimum)
    {
        for (int k = 0; k < Point.Controls.Length; k++)
        {
            // What is left of a control at its lower limit is only the barrier's margin.
            if (Point.Controls[k].Kind == ControlKind.Lack || Barrier[Point.Values[k].Lower].Price == 0)
                optimum.Take(Point.Controls[k], Point.Values[k].Value);
        }
        for (int bus = 0; bus < Point.Voltages.Length; bus++)
        {
            if (Point.Voltages[bus].Lower is not OpfIterate.NoLimit and int lower)
                optimum.Duals[bus] = new(Point.Prices[bus], Barrier[lower].Price, Barrier[lower + 1].Price);
        }
        for (int end = 0; end < Point.Ratings.Length; end++)
        {
            if (Point.Ratings[end] is not OpfIterate.NoLimit and int limit)
                optimum.RatingDuals[end / 2] += 2 * Barrier[limit].Price / ac.Terminals[end].Rating;
        }
    }
}
