namespace Reliability.Studies.Capacity;

/// <summary>Runs the root searches of one question, and keeps every point that they have tried.</summary>
internal sealed class SearchRecord(CapacityQuestion question, double? givenToleranceMw)
{
    // The default tolerance against a criterion, as a share of the peak load.
    private const double ShareOfPeakAtCriterion = 0.001;

    // That for a resource is a share of its worth, but not under a share of the peak, nor over one of its nameplate.
    private const double ShareOfWorth = 0.01;
    private const double LeastShareOfPeak = 0.0005;
    private const double MostShareOfNameplate = 0.05;

    private readonly SortedList<double, IndexSample> points = [];

    /// <summary>The value at which the last search held the index.</summary>
    public double Target { get; private set; }

    public SearchPoint[] Points =>
        [.. points.Select(point => new SearchPoint(point.Key, new(point.Value.Mean, point.Value.StandardError)))];

    /// <summary>The half-width that is wanted of the interval, given what is known of the answer.</summary>
    public double ToleranceMw(CapacityAnswer? answer = null) => ToleranceMwAt(answer?.Mw ?? 0);

    /// <summary>Null if the target is 0, or if the index does not cross it.</summary>
    public async Task<CapacityAnswer?> FindAsync(
        IndexSample target,
        Func<double, Task<IndexSample>> sampleAt,
        double[] triesMw,
        double stepMw
    )
    {
        Target = target.Mean;
        if (target.Mean <= 0)
            return null;
        RootSearch search = new(question, target, sampleAt);
        CapacityAnswer? answer = await search.FindAsync(triesMw, stepMw, ToleranceMwAt);
        foreach ((double mw, IndexSample sample) in search.Points)
            points[mw] = sample;
        return answer;
    }

    private double ToleranceMwAt(double answerMw)
    {
        if (givenToleranceMw is double given)
            return given;
        if (question.Reference is null)
            return ShareOfPeakAtCriterion * question.PeakMw;
        double ofWorth = Math.Max(ShareOfWorth * Math.Abs(answerMw), LeastShareOfPeak * question.PeakMw);
        return Math.Min(MostShareOfNameplate * question.ScaleMw, ofWorth);
    }
}
