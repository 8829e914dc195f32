using MathNet.Numerics.Distributions;

namespace Reliability.Studies.Capacity;

/// <summary>Finds where an index meets its target on one fixed set of years, where it is a monotone function of the MW.</summary>
/// <remarks>The interval is the MW at which the paired difference from the target passes Student's test at 5 %.</remarks>
internal sealed class RootSearch(
    CapacityQuestion question,
    IndexSample target,
    Func<double, Task<IndexSample>> sampleAt
)
{
    // Differences below this share of the target are rounding.
    private const double Noise = 1e-9;

    public SortedList<double, IndexSample> Points { get; } = [];

    /// <summary>Null if the index does not cross the target anywhere in the question's range.</summary>
    /// <param name="firstTries">Where to look first.</param>
    /// <param name="stepMw">How near the root to look on each side, and the first step outward.</param>
    /// <param name="toleranceMw">An index that moves in steps is followed to a small part of this.</param>
    public async Task<Root?> FindAsync(double[] firstTries, double stepMw, double toleranceMw)
    {
        foreach (double mw in firstTries)
            await TryAsync(mw);
        for (double nearMw = stepMw; ; nearMw /= 4)
        {
            // Equal systems have equal years, and then the root is known exactly.
            double[] ties = [.. Points.Keys.Where(mw => Math.Abs(Excess(mw)) <= Noise)];
            if (
                (ties.Length > 0 ? (ties[^1], ties[^1], ties[^1]) : await CrossAsync(0, nearMw))
                is not
                (double below, double root, double above)
            )
                return null;

            await TryAsync(root);
            double[] errors =
            [
                .. Points[root]
                    .Errors.Zip(
                        target.Errors.Concat(Enumerable.Repeat(0.0, Points[root].ByYear.Length)),
                        (own, paired) => (own - paired) / target.Mean
                    ),
            ];
            double paired = Math.Sqrt(errors.Sum(error => error * error));

            // A difference too rare to have been seen could still be as large as one year's part of the whole.
            double quantile = errors.Length > 1 ? StudentT.InvCDF(0, 1, errors.Length - 1, 0.975) : Estimate.Z95;
            double margin =
                quantile * double.Hypot(paired, Math.Pow(Points[root].StandardError / target.Mean, 2)) + Noise;
            bool isSettled = Math.Abs(Excess(root)) <= margin;
            if (!isSettled && above - below > toleranceMw / 4)
                continue;

            var (low, high) = (await CrossAsync(-margin, nearMw), await CrossAsync(margin, nearMw));
            bool isSmooth = isSettled && target.ByYear.Length + errors.Length > 0;
            CapacityValue value = new(
                root,
                Math.Min(root, (isSmooth ? low?.Root : low?.Below) ?? question.RangeMw.Least),
                Math.Max(root, (isSmooth ? high?.Root : high?.Above) ?? question.RangeMw.Most)
            );
            double[] level =
            [
                .. Points.Keys.Where(mw =>
                    Math.Abs(Excess(mw) - Excess(root)) <= Noise && Math.Abs(Excess(mw)) <= margin
                ),
            ];
            double scale = -question.Direction * (value.High - value.Low) / 2 / margin * quantile / Estimate.Z95;
            return new(
                value,
                [.. errors.Select(error => error * scale)],
                low is null || high is null || level.Length > 1 && level[^1] - level[0] > toleranceMw
            );
        }
    }

    /// <summary>By what share of the target the index is past it, with the sign that makes that rise with the MW.</summary>
    private double Excess(double mw) => question.Direction * (Points[mw].Mean / target.Mean - 1);

    private async Task TryAsync(double mw)
    {
        if (!Points.ContainsKey(mw))
            Points[mw] = await sampleAt(mw);
    }

    /// <summary>Where the excess passes a level, between two points at most about twice <paramref name="nearMw"/> apart.</summary>
    private async Task<(double Below, double Root, double Above)?> CrossAsync(double level, double nearMw)
    {
        (double outwardMw, double lastWidth, int slowSteps) = (
            Math.Max(2 * nearMw, Points.Keys[^1] - Points.Keys[0]),
            double.PositiveInfinity,
            0
        );
        while (true)
        {
            int first = Points.Keys.TakeWhile(mw => Excess(mw) <= level).Count();
            if (first == 0 || first == Points.Count)
            {
                double next = Math.Clamp(
                    first == 0 ? Points.Keys[0] - outwardMw : Points.Keys[^1] + outwardMw,
                    question.RangeMw.Least,
                    question.RangeMw.Most
                );
                if (Points.ContainsKey(next))
                    return null;
                await TryAsync(next);
                outwardMw *= 2;
                continue;
            }

            (double below, double above) = (Points.Keys[first - 1], Points.Keys[first]);
            double root = Interpolate(below, above, level);
            if (above - below <= 2.2 * nearMw)
                return (below, root, above);

            // Land just past the root on its far side, which closes the bracket from both. If that is slow, halve it.
            (slowSteps, lastWidth) = (above - below > lastWidth / 2 ? slowSteps + 1 : 0, above - below);
            await TryAsync(
                slowSteps >= 2 ? (below + above) / 2
                : root - below > above - root ? root - nearMw
                : root + nearMw
            );
        }
    }

    /// <summary>Risk grows nearly exponentially with load, so this is linear in its logarithm where that exists.</summary>
    private double Interpolate(double below, double above, double level)
    {
        (double from, double to, double wanted) = (
            Points[below].Mean,
            Points[above].Mean,
            target.Mean * (1 + question.Direction * level)
        );
        double share =
            from > 0 && to > 0 && wanted > 0
                ? Math.Log(wanted / from) / Math.Log(to / from)
                : (wanted - from) / (to - from);
        return below + Math.Clamp(share, 0, 1) * (above - below);
    }
}
