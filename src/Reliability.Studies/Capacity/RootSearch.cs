using MathNet.Numerics.Distributions;

namespace Reliability.Studies.Capacity;

/// <summary>
/// Finds the MW at which an index meets its target. Every MW goes through the same years, on which the index is a
/// monotone function of the MW.
/// </summary>
/// <remarks>
/// The interval holds the MW at which the paired difference from the target is not significant by Student's test at
/// 5 %. The search works on the excess: the share of the target by which the index is past it.
/// </remarks>
internal sealed class RootSearch(
    CapacityQuestion question,
    IndexSample target,
    Func<double, Task<IndexSample>> sampleAt
)
{
    // Differences below this share of the target are rounding.
    private const double Noise = 1e-9;

    // The upper end of a two-sided 95 % interval.
    private const double UpperProbability = 0.975;

    // While the index at the root is clearly off its target, the search looks this many times nearer.
    private const double Narrowing = 4;

    // An index that moves in steps may never be on target. It is followed until the bracket is this much of the
    // tolerance.
    private const double ShareOfToleranceAtStep = 0.25;

    // An interpolated end of the interval stands if the excess there is this much of what it should be.
    private const double LeastShareOfLevel = 0.9;

    // A bracket is closed at this many times the nearness: one try on each side of the root, and a little slack.
    private const double ClosedWidth = 2.2;

    // After so many tries in a row that fail to halve the bracket, it is cut in the middle.
    private const int MostSlowTries = 2;

    /// <summary>The index at each MW that has been tried.</summary>
    public SortedList<double, IndexSample> Points { get; } = [];

    /// <summary>Returns null if the index does not cross the target anywhere in the question's range.</summary>
    /// <param name="firstTriesMw">Where to look first.</param>
    /// <param name="stepMw">How near the root to look on each side. It also sizes the first step outward.</param>
    /// <param name="toleranceMwAt">The half-width that is wanted of the interval around an answer.</param>
    public async Task<CapacityAnswer?> FindAsync(
        double[] firstTriesMw,
        double stepMw,
        Func<double, double> toleranceMwAt
    )
    {
        foreach (double mw in firstTriesMw)
            await TryAsync(mw);

        double nearMw = stepMw;
        while (true)
        {
            Bracket? bracket = ExactTie() ?? await CrossAsync(level: 0, nearMw);
            if (bracket is null)
                return null;

            await TryAsync(bracket.RootMw);
            PairedTest test = TestAt(bracket.RootMw);
            double toleranceMw = toleranceMwAt(bracket.RootMw);
            bool canNarrow = bracket.WidthMw > ShareOfToleranceAtStep * toleranceMw;
            if (test.IsOnTarget || !canNarrow)
                return await WithIntervalAsync(bracket.RootMw, test, nearMw, toleranceMw);
            nearMw /= Narrowing;
        }
    }

    /// <summary>The share of the target by which the index is past it, signed so that it rises with the MW.</summary>
    private double Excess(double mw) => question.Direction * (Points[mw].Mean / target.Mean - 1);

    private async Task TryAsync(double mw)
    {
        if (!Points.ContainsKey(mw))
            Points[mw] = await sampleAt(mw);
    }

    /// <summary>
    /// The highest point that is right on the target, if there is one. Equal systems have equal years, and then the
    /// root is known exactly.
    /// </summary>
    private Bracket? ExactTie()
    {
        double[] tiesMw = [.. Points.Keys.Where(mw => Math.Abs(Excess(mw)) <= Noise)];
        if (tiesMw.Length == 0)
            return null;
        double highestMw = tiesMw[^1];
        return new(highestMw, highestMw, highestMw);
    }

    private PairedTest TestAt(double mw)
    {
        // A target that is a criterion's limit has no years, and so no errors.
        IndexSample sample = Points[mw];
        IEnumerable<double> targetErrors = target.Errors.Concat(Enumerable.Repeat(0.0, sample.ByYear.Length));
        double[] errors = [.. sample.Errors.Zip(targetErrors, (own, ofTarget) => (own - ofTarget) / target.Mean)];
        double pairedError = Math.Sqrt(errors.Sum(error => error * error));

        // A difference too rare to have been seen could still be as large as one year's part of the whole.
        double unseenError = Math.Pow(sample.StandardError / target.Mean, 2);
        double quantile = QuantileFor(errors.Length);
        double margin = quantile * double.Hypot(pairedError, unseenError) + Noise;
        return new(errors, quantile, margin, IsOnTarget: Math.Abs(Excess(mw)) <= margin);
    }

    private static double QuantileFor(int years) =>
        years > 1 ? StudentT.InvCDF(location: 0, scale: 1, freedom: years - 1, UpperProbability) : Estimate.Z95;

    /// <summary>The interval ends where the excess passes the test's margin, on either side of the root.</summary>
    private async Task<CapacityAnswer> WithIntervalAsync(
        double rootMw,
        PairedTest test,
        double nearMw,
        double toleranceMw
    )
    {
        // An index that is exact, or that steps over its target, is not interpolated.
        bool isSampled = target.ByYear.Length + test.Errors.Length > 0;
        bool mayInterpolate = test.IsOnTarget && isSampled;
        double? lowEndMw = await EndAsync(-test.Margin, nearMw, mayInterpolate);
        double? highEndMw = await EndAsync(test.Margin, nearMw, mayInterpolate);
        double lowMw = Math.Min(rootMw, lowEndMw ?? question.RangeMw.Least);
        double highMw = Math.Max(rootMw, highEndMw ?? question.RangeMw.Most);

        double mwPerError = -question.Direction * (highMw - lowMw) / 2 / test.Margin * test.Quantile / Estimate.Z95;
        double[] errorsMw = [.. test.Errors.Select(error => error * mwPerError)];
        bool isEndless = lowEndMw is null || highEndMw is null;
        bool hasTread = FlatWidthMw(rootMw, test.Margin) > toleranceMw;
        return new(rootMw, lowMw, highMw, errorsMw, IsFlat: isEndless || hasTread)
        {
            HasEnds = !isEndless,
            MarginOfTread = hasTread && !isEndless ? test.Margin : 0,
        };
    }

    /// <summary>The end of the interval at which the excess passes a level, or null if it never does.</summary>
    private async Task<double?> EndAsync(double level, double nearMw, bool mayInterpolate)
    {
        Bracket? bracket = await CrossAsync(level, nearMw);
        if (bracket is null || !mayInterpolate)
            return bracket?.OuterMw(level);
        if (!question.MovesInSteps)
            return bracket.RootMw;

        // A step may hide anywhere in the bracket. The index is monotone, so one try shows that none lies beyond.
        await TryAsync(bracket.RootMw);
        if (Excess(bracket.RootMw) / level >= LeastShareOfLevel)
            return bracket.RootMw;

        Bracket? atStep = await CrossAsync(level, ShareOfToleranceAtStep * nearMw / ClosedWidth);
        return atStep?.OuterMw(level);
    }

    /// <summary>The span of the points that are on target and have the same index as the root.</summary>
    private double FlatWidthMw(double rootMw, double margin)
    {
        double[] sameMw = [.. Points.Keys.Where(IsAsAtRoot)];
        return sameMw.Length > 1 ? sameMw[^1] - sameMw[0] : 0;

        bool IsAsAtRoot(double mw) => Math.Abs(Excess(mw) - Excess(rootMw)) <= Noise && Math.Abs(Excess(mw)) <= margin;
    }

    /// <summary>
    /// Finds where the excess passes a level, between two points that are at most about twice <paramref name="nearMw"/>
    /// apart. Returns null if it does not pass that level in the question's range.
    /// </summary>
    private async Task<Bracket?> CrossAsync(double level, double nearMw)
    {
        double outwardMw = Math.Max(2 * nearMw, Points.Keys[^1] - Points.Keys[0]);
        double lastWidthMw = double.PositiveInfinity;
        int slowTries = 0;
        while (true)
        {
            int firstAbove = Points.Keys.TakeWhile(mw => Excess(mw) <= level).Count();
            if (firstAbove == 0 || firstAbove == Points.Count)
            {
                double furtherMw = Beyond(outwardMw, isDownward: firstAbove == 0);
                bool isAtEndOfRange = Points.ContainsKey(furtherMw);
                if (isAtEndOfRange)
                    return null;
                await TryAsync(furtherMw);
                outwardMw *= 2;
                continue;
            }

            Bracket bracket = Interpolate(Points.Keys[firstAbove - 1], Points.Keys[firstAbove], level);
            if (bracket.WidthMw <= ClosedWidth * nearMw)
                return bracket;

            bool wasSlow = bracket.WidthMw > lastWidthMw / 2;
            slowTries = wasSlow ? slowTries + 1 : 0;
            lastWidthMw = bracket.WidthMw;
            await TryAsync(slowTries >= MostSlowTries ? bracket.MiddleMw : bracket.PastRoot(nearMw));
        }
    }

    /// <summary>The MW that lie a step outside all the points so far, as far as the question's range allows.</summary>
    private double Beyond(double stepMw, bool isDownward)
    {
        double mw = isDownward ? Points.Keys[0] - stepMw : Points.Keys[^1] + stepMw;
        return Math.Clamp(mw, question.RangeMw.Least, question.RangeMw.Most);
    }

    /// <summary>
    /// Risk grows nearly exponentially with load, so this interpolates in the index's logarithm where that exists.
    /// </summary>
    private Bracket Interpolate(double belowMw, double aboveMw, double level)
    {
        double from = Points[belowMw].Mean;
        double to = Points[aboveMw].Mean;
        double wanted = target.Mean * (1 + question.Direction * level);
        bool hasLogarithms = from > 0 && to > 0 && wanted > 0;
        double share = hasLogarithms ? Math.Log(wanted / from) / Math.Log(to / from) : (wanted - from) / (to - from);
        double rootMw = belowMw + Math.Clamp(share, 0, 1) * (aboveMw - belowMw);
        return new(belowMw, rootMw, aboveMw);
    }

    /// <summary>Two points between which the excess passes a level, and the estimate of where it does.</summary>
    private sealed record Bracket(double BelowMw, double RootMw, double AboveMw)
    {
        public double WidthMw => AboveMw - BelowMw;

        public double MiddleMw => (BelowMw + AboveMw) / 2;

        /// <summary>The point that is further from the target, which lies at a level of 0.</summary>
        public double OuterMw(double level) => level < 0 ? BelowMw : AboveMw;

        /// <summary>A try just past the root, towards the farther end. Such tries bring both ends in.</summary>
        public double PastRoot(double nearMw)
        {
            bool isLowerEndFarther = RootMw - BelowMw > AboveMw - RootMw;
            return isLowerEndFarther ? RootMw - nearMw : RootMw + nearMw;
        }
    }

    /// <summary>Student's test of the difference between the index at some MW and the target, year by year.</summary>
    /// <param name="Errors">Each year's part in the error of that difference, as a share of the target.</param>
    /// <param name="Quantile">How many standard errors the test allows.</param>
    /// <param name="Margin">The largest excess that is not significant.</param>
    /// <param name="IsOnTarget">Whether the excess at those MW is within the margin.</param>
    private sealed record PairedTest(double[] Errors, double Quantile, double Margin, bool IsOnTarget);
}
