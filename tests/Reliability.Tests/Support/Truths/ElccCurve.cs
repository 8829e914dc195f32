using Reliability.Core.Model;

namespace Reliability.Tests.Support.Truths;

/// <summary>
/// By enumeration, the index of a study's system as load is added uniformly. Its target is the index of the system with
/// no added load and none of the valued resources.
/// </summary>
internal sealed class ElccCurve
{
    // These are shares of the peak load. A search's usual tolerance is at least 25 times the resolution.
    private const double FirstStep = 0.02;
    private const double Resolution = 2e-5;
    private const double Furthest = 20;

    private readonly StudiedSystem studied;
    private readonly Metric metric;
    private readonly double peakMw;
    private readonly double target;
    private readonly Dictionary<double, IndexBounds> byAddedMw = [];

    public ElccCurve(Study study)
    {
        studied = new(study);
        metric = study.Settings.Metric ?? Metric.Lole;
        peakMw = studied.System.PeakLoadMw();
        target = BoundsOf(studied.System.Without(studied.Valued)).Value();
    }

    /// <summary>The index over its target.</summary>
    public double RatioAt(double addedMw) => BoundsAt(addedMw).Value() / target;

    /// <summary>From where the index comes within a share of its target, to where it has gone further past.</summary>
    public Truth MwWithin(double share) => new(Crossing(1 - share).Low, Crossing(1 + share).High);

    /// <summary>
    /// Every crossing is sought by the same steps, so those that lie close share most of their points.
    /// </summary>
    private Truth Crossing(double ratio)
    {
        bool startsAbove = IsAbove(0);
        double nearMw = 0;
        double farMw = (startsAbove ? -FirstStep : FirstStep) * peakMw;
        while (IsAbove(farMw) == startsAbove)
        {
            if (Math.Abs(farMw) > Furthest * peakMw)
                throw new InvalidOperationException("The index never crosses its target.");
            nearMw = farMw;
            farMw *= 2;
        }

        Truth bracket = new(Math.Min(nearMw, farMw), Math.Max(nearMw, farMw));
        while (bracket.High - bracket.Low > Resolution * peakMw)
        {
            double middleMw = (bracket.Low + bracket.High) / 2;
            bracket = IsAbove(middleMw) ? bracket with { High = middleMw } : bracket with { Low = middleMw };
        }
        return bracket;

        bool IsAbove(double addedMw) => BoundsAt(addedMw).IsAbove(ratio * target);
    }

    private IndexBounds BoundsAt(double addedMw)
    {
        if (!byAddedMw.ContainsKey(addedMw))
            byAddedMw[addedMw] = BoundsOf(studied.System.AddLoad(addedMw));
        return byAddedMw[addedMw];
    }

    private IndexBounds BoundsOf(PowerSystem system) => new(studied.NetworkOf(system), metric);
}
