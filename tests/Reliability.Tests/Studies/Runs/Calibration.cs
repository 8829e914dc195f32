using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Runs;

/// <summary>Counts how often the 95 % intervals of whole runs, stopping rule and all, cover the true indices.</summary>
internal static class Calibration
{
    /// <summary>
    /// The share of the seeds from 1 up whose LOLE, EENS and LOLF intervals cover the reference's values, and the runs'
    /// mean years.
    /// </summary>
    /// <remarks>The reference's own error is not added, so it must be much smaller than a run's.</remarks>
    public static async Task<(double[] Coverage, double MeanYears)> MeasureAsync(
        Study study,
        ReferenceCase reference,
        int seeds
    )
    {
        ReferenceCase exact = reference with
        {
            Lole = new(reference.Lole.Value, 0),
            Eens = new(reference.Eens.Value, 0),
            Lolf = new(reference.Lolf.Value, 0),
        };
        List<StudyResult> results = [];
        for (int seed = 1; seed <= seeds; seed++)
            results.Add(await StudyRunner.RunAsync(study with { Settings = study.Settings with { Seed = seed } }));

        double[][] deviations = [.. results.Select(result => exact.Deviations(result.Indices))];
        double[] coverage = [.. Enumerable.Range(0, 3).Select(ShareCovered)];
        return (coverage, results.Average(result => result.Years));

        double ShareCovered(int index) => deviations.Average(run => Math.Abs(run[index]) <= Estimate.Z95 ? 1.0 : 0);
    }
}
