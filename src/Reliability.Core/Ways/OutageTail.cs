using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>For any margin: the chance that a way's members take more than it, and the tilt that draws that.</summary>
/// <remarks>
/// A few members are counted out exactly. For more, each tilt of a ladder gives a saddle-point estimate: with K'(t)
/// equal to the margin m, the chance is about exp(K(t) - t m) / (2 + t sqrt(2 pi K''(t))).
/// </remarks>
internal sealed class OutageTail
{
    /// <summary>With more members than this, what they take together is as good as smooth.</summary>
    public const int FewMembers = 64;

    // A chance of exp(-this) matters to no study.
    private const double MostDivergence = 42;

    private const int StepsPerRung = 4;
    private const double SameMw = 1e-7;

    private readonly List<TiltRung> rungs;
    private readonly TailStep[] steps;
    private readonly double mostMw;

    public OutageTail(Grid grid, Exposure[] members, double variableShare)
    {
        Members = members;
        mostMw = MostMw(grid, members, variableShare);
        rungs = TiltLadder.Climb(grid, members, variableShare, MostDivergence);
        List<TailStep>? exact = members.Length <= FewMembers ? ExactTail.Of(grid, members, variableShare) : null;
        TailStep certain = new(double.NegativeInfinity, Chance: 1, rungs[0].MeanMw, EndsPerHour: 0);
        IEnumerable<TailStep> possible = (exact ?? Estimated()).Where(step => step.FromMw < mostMw - SameMw);
        steps = [certain, .. possible, new(mostMw, Chance: 0, MeanMw: 0, EndsPerHour: 0)];
        Work = WayCost.OfTail(members.Length, rungs.Count, steps.Length);
    }

    public Exposure[] Members { get; }

    public long Work { get; }

    /// <summary>The step of a margin. Capacity equal to load is no loss.</summary>
    public ref readonly TailStep At(double marginMw)
    {
        double withThresholdMw = marginMw + StateEvaluator.LossThresholdMw;
        int low = 0;
        int count = steps.Length;
        while (count > 1)
        {
            int half = count / 2;
            low += steps[low + half].FromMw <= withThresholdMw ? half : 0;
            count -= half;
        }

        return ref steps[low];
    }

    /// <summary>The least margin that is exceeded with less than some chance.</summary>
    public double SafeMarginMw(double chance) => steps.First(step => step.Chance < chance || step.Chance == 0).FromMw;

    /// <summary>The tilt under which the members take what they do, on average, when they exceed a margin.</summary>
    public Aim AimAt(double marginMw)
    {
        double wantedMw = Math.Min(mostMw, At(marginMw).MeanMw);
        int rung = 0;
        while (rung + 1 < rungs.Count && rungs[rung].MeanMw + rungs[rung + 1].MeanMw < 2 * wantedMw)
            rung++;

        return rungs[rung].Aim;
    }

    /// <summary>
    /// Of several causes on one unit only the largest counts, although the tail adds them up below this.
    /// </summary>
    private static double MostMw(Grid grid, Exposure[] members, double variableShare)
    {
        Dictionary<int, double> mostOfUnit = [];
        double ofOthersMw = 0;
        foreach (Exposure member in members)
        {
            Component cause = grid.Components[member.Component];
            if (cause.IsGeneration)
                mostOfUnit[cause.Unit] = Math.Max(member.MwAt(variableShare), mostOfUnit.GetValueOrDefault(cause.Unit));
            else
                ofOthersMw += member.Mw;
        }

        return ofOthersMw + mostOfUnit.Values.Sum();
    }

    private static TailStep AtSaddlePoint(TiltRung rung)
    {
        double steepness = rung.Aim.PerMw * rung.DeviationMw;
        double chance = Math.Exp(-rung.Divergence) / (2 + steepness * Math.Sqrt(2 * Math.PI));
        double excessMw = rung.DeviationMw / (Math.Sqrt(Math.PI / 2) + steepness);
        return new(rung.MeanMw, chance, rung.MeanMw + excessMw, rung.EndsPerHour);
    }

    private static TailStep Between(TailStep from, TailStep to, double share) =>
        new(
            double.Lerp(from.FromMw, to.FromMw, share),
            from.Chance * Math.Pow(to.Chance / from.Chance, share),
            double.Lerp(from.MeanMw, to.MeanMw, share),
            double.Lerp(from.EndsPerHour, to.EndsPerHour, share)
        );

    private List<TailStep> Estimated()
    {
        // With no margin at all, any one outage is too much.
        TailStep usual = AtSaddlePoint(rungs[0]);
        double outagesAtOnce = Math.Pow(rungs[0].MeanMw / rungs[0].DeviationMw, 2);
        TailStep[] points =
        [
            usual with
            {
                FromMw = 0,
                Chance = Math.Max(usual.Chance, 1 - Math.Exp(-outagesAtOnce)),
                MeanMw = rungs[0].MeanMw,
            },
            .. rungs.Select(AtSaddlePoint),
        ];

        List<TailStep> estimated = [];
        foreach ((TailStep from, TailStep to) in points.Zip(points.Skip(1)))
        {
            for (int step = 0; step < StepsPerRung; step++)
            {
                TailStep middle = Between(from, to, (step + 0.5) / StepsPerRung);
                estimated.Add(
                    middle with
                    {
                        FromMw = double.Lerp(from.FromMw, to.FromMw, (double)step / StepsPerRung),
                    }
                );
            }
        }

        // Unless the ladder gave up, what lies beyond it is nearly everything down.
        bool gaveUp = rungs[^1].Divergence > MostDivergence;
        estimated.Add(gaveUp ? points[^1] with { Chance = 0 } : points[^1] with { MeanMw = mostMw });
        return estimated;
    }
}
