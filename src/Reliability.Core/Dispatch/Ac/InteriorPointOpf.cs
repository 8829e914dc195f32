using System.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The least shed in the full AC model, by a primal-dual interior point method.</summary>
/// <remarks>
/// The program is not convex, so the optimum is a local one: its dispatch is sound, but one that sheds less may exist.
/// One thread's workspace.
/// </remarks>
internal sealed class InteriorPointOpf : IOpfSolver
{
    // The tolerances of an optimum, both relative to the largest price.
    private const double GapTolerance = 1e-10;
    private const double DualTolerance = 1e-6;

    // No step aims at a gap that is more than so many times below the tolerance.
    private const double GapOvershoot = 3;

    // Without a predictor, each step aims at this share of the present gap.
    private const double PlainGapShare = 0.3;

    // A predictor that goes further than this is corrected for in full.
    private const double LongPredictorStep = 0.1;

    // The share of a slack or a multiplier that one step may use up. It rises between these as the gap closes.
    private const double LeastShareUsed = 0.99;
    private const double MostShareUsed = 0.9999;

    // The most that one step may change the angle across a line.
    private const double MostTurnRadians = 0.5;

    // OpfMatrix.Factor says what restraint and damping are.
    private const double FirstRestraint = 1e-6;
    private const double RestraintGrowth = 10;
    private const double FirstDamping = 0.03;
    private const double LeastDamping = 1e-4;
    private const double MostDamping = 100;
    private const double DampingGrowth = 4;
    private const double DampingDecay = 3;

    // Each starts afresh if the one before fails, which about one state in a thousand needs.
    private static readonly Attempt[] Attempts =
    [
        new(FirstGap: 1, UsesPredictor: true, MostSteps: 80),
        new(FirstGap: 30, UsesPredictor: true, MostSteps: 120),
        new(FirstGap: 10, UsesPredictor: false, MostSteps: 250),
        new(FirstGap: 0.01, UsesPredictor: false, MostSteps: 250),
    ];

    private readonly AcGrid acGrid;
    private readonly OpfMatrix matrix;
    private readonly OpfNewton newton;
    private long factorisations;
    private double lastDamping;

    public InteriorPointOpf(AcGrid acGrid, AcCase acCase)
    {
        this.acGrid = acGrid;
        Iterate = new(acGrid, acCase);
        matrix = new(acGrid, acCase, Iterate);
        newton = new(acGrid, acCase, Iterate, matrix);
    }

    /// <summary>Where the last <see cref="Solve"/> ended.</summary>
    public OpfIterate Iterate { get; }

    /// <summary>Whether the last <see cref="Solve"/> ended at an optimum, with an imbalance or without.</summary>
    public bool HasConverged { get; private set; }

    private LogBarrier Barrier => Iterate.Barrier;

    /// <summary>The counted work of one step.</summary>
    public static long StepWork(AcGrid acGrid) =>
        AcCost.OfInteriorPointStep(acGrid.Buses.Length, acGrid.Terminals.Length, acGrid.Pattern.TileProducts);

    public long Solve(OpfResult result)
    {
        factorisations = 0;
        HasConverged = Array.Exists(Attempts, TryConverge);
        result.Clear();
        if (HasConverged)
            WriteOptimum(result);
        else
            result.RecordFailure(Iterate.WorstBus);
        return factorisations * StepWork(acGrid);
    }

    private bool TryConverge(Attempt attempt)
    {
        Iterate.Start(attempt.FirstGap);
        lastDamping = FirstDamping;
        double restraint = FirstRestraint;
        double lastStepLength = 1;
        for (int step = 0; step < attempt.MostSteps; step++)
        {
            double gap = Barrier.Gap;
            if (!double.IsFinite(gap + Iterate.Infeasibility))
                return false;

            double priceScale = LargestPrice();
            double finalGap = GapTolerance * priceScale;
            if (gap <= finalGap && newton.DualInfeasibility() <= DualTolerance * priceScale)
            {
                if (Iterate.Infeasibility <= OpfResult.BalanceTolerance)
                    return true;

                // It is sliding along a curved valley in which the shed no longer changes.
                restraint *= RestraintGrowth;
            }
            FactorWithEnoughDamping(restraint);

            // After a short step the iterate is near a limit, and needs centring more than progress.
            double shareNotTaken = 1 - lastStepLength;
            double leastGap = Math.Max(finalGap / GapOvershoot, gap * shareNotTaken * shareNotTaken);
            if (attempt.UsesPredictor)
                PredictAndAim(gap, leastGap);
            else
                Barrier.AimAt(Math.Max(leastGap, PlainGapShare * gap), correction: 0);
            lastStepLength = TakeStep(gap).Shorter;
        }
        return false;
    }

    /// <summary>Damps the step until it heads for a minimum, and not for a saddle.</summary>
    private void FactorWithEnoughDamping(double restraint)
    {
        double damping = 0;
        while (true)
        {
            factorisations++;
            bool isConvex = matrix.Factor(damping, restraint);
            if (isConvex || damping >= MostDamping)
                break;
            damping = damping > 0 ? DampingGrowth * damping : Math.Max(LeastDamping, lastDamping / DampingDecay);
        }
        if (damping > 0)
            lastDamping = damping;
    }

    /// <summary>
    /// Mehrotra's rule. A trial step straight for the optimum shows how far the gap can fall, and how the products of
    /// slack and multiplier curve.
    /// </summary>
    private void PredictAndAim(double gap, double leastGap)
    {
        Barrier.AimAt(gap: 0, correction: 0);
        newton.FindSteps();
        StepLengths trial = Barrier.LongestSteps(mostShareUsed: 1);

        double shareLeft = Math.Min(1, Barrier.GapAfter(trial) / gap);
        double targetGap = Math.Max(leastGap, gap * shareLeft * shareLeft * shareLeft);
        double correction = trial.Shorter > LongPredictorStep ? 1 : trial.Primal * trial.Dual;
        Barrier.AimAt(targetGap, correction);
    }

    /// <summary>Moves as far along the Newton step as is safe, and returns how far that was.</summary>
    private StepLengths TakeStep(double gap)
    {
        newton.FindSteps();
        StepLengths longest = Barrier.LongestSteps(Math.Clamp(1 - gap, LeastShareUsed, MostShareUsed));
        double primal = Math.Min(longest.Primal, MostTurnRadians / LargestTurnRadians());
        StepLengths lengths = new(primal, longest.Dual);
        Iterate.Move(lengths);
        return lengths;
    }

    private double LargestPrice()
    {
        double largest = 1;
        foreach (Complex price in Iterate.Prices)
            largest = Math.Max(largest, price.OneNorm());
        return largest;
    }

    /// <summary>The most that a full step would change the angle across any line.</summary>
    private double LargestTurnRadians()
    {
        double largest = 0;
        foreach (Terminal end in acGrid.Terminals)
            largest = Math.Max(largest, Iterate.AngleSteps[end.NearBus] - Iterate.AngleSteps[end.FarBus]);
        return largest;
    }

    private void WriteOptimum(OpfResult result)
    {
        for (int index = 0; index < Iterate.Injections.Length; index++)
        {
            Injection injection = Iterate.Injections[index];
            BoundedVariable amount = Iterate.Amounts[index];

            // What is left of an injection at its lower bound is only the barrier's margin.
            bool isAboveLowerBound = Barrier[amount.LowerBound].Price == 0;
            if (isAboveLowerBound || injection.Kind == InjectionKind.Imbalance)
                result.Record(injection, amount.Value);
        }
        for (int bus = 0; bus < Iterate.Voltages.Length; bus++)
        {
            BoundedVariable voltage = Iterate.Voltages[bus];
            if (voltage.LowerBound == OpfIterate.NoInequality)
                continue;
            double ofMinVoltage = Barrier[voltage.LowerBound].Price;
            double ofMaxVoltage = Barrier[voltage.UpperBound].Price;
            result.Duals[bus] = new(Iterate.Prices[bus], ofMinVoltage, ofMaxVoltage);
        }
        for (int terminal = 0; terminal < acGrid.Terminals.Length; terminal++)
        {
            if (!Iterate.HasRatingAt(terminal))
                continue;

            // Where it binds, the headroom 1 - |S / rating|^2 grows by 2 / rating for each unit of the rating.
            double dual = 2 * Iterate.RatingAt(terminal).Price / acGrid.Terminals[terminal].Rating;
            result.RatingDuals[Terminal.LineOf(terminal)] += dual;
        }
    }

    private readonly record struct Attempt(double FirstGap, bool UsesPredictor, int MostSteps);
}
