using Reliability.Core.Numerics;
using Reliability.Core.Operating;
using Reliability.Core.Work;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Simulates a schedule's CGRR in rounds, until its COV is under the target.</summary>
internal static class TripSimulationRun
{
    private const int FirstTrials = 10_000;
    private const double MostWork = 2e10;

    // The COV is not trusted until so many trials have failed.
    private const int LeastFailures = 100;

    // A round multiplies the number of trials by one of these, or by something between the last two.
    private const double GrowthWhileFewFail = 4;
    private const double LeastGrowth = 1.1;
    private const double MostGrowth = 100;

    /// <summary>Null if it was stopped before any trial.</summary>
    public static async Task<SimulatedCgrr?> RunAsync(
        StudyContext context,
        TripSimulationOptions options,
        UnitSchedule schedule,
        LoadCase load
    )
    {
        double targetCov = context.Run.Cov;
        TripSimulation job = new(schedule, options.ReRamps, options.IsTilted, StreamKey(context.Run.Seed, load));
        double workPerTrial = OperatingRiskCost.OfTrial(schedule.Units.Length);
        double exactCgrr = job.Schedule.Cgrr.Value;

        // A failure that cannot happen would otherwise be waited for until the whole budget was spent.
        int mostTrials = exactCgrr == 0 ? FirstTrials : (int)Math.Max(FirstTrials, MostWork / workPerTrial);
        TrialTally trials = new();
        while (!HasConverged(trials, targetCov) && trials.Count < mostTrials && !context.IsStopped)
        {
            int total = (int)Math.Clamp(Growth(trials, targetCov) * trials.Count, FirstTrials, mostTrials);
            Batch<TrialTally> round = new(job, First: trials.Count, Count: total - trials.Count, workPerTrial);
            trials.Merge(await context.Executor.RunAsync(round));
        }
        return trials.Count == 0 ? null : new(trials.Risk, exactCgrr, trials.Count, HasConverged(trials, targetCov));
    }

    private static ulong StreamKey(long seed, LoadCase load)
    {
        ulong ofStudy = RandomStream.Child(0, (ulong)seed);
        ulong ofTrips = RandomStream.Child(ofStudy, "trips");
        return RandomStream.Child(ofTrips, (ulong)(load.Hour ?? 0));
    }

    private static bool HasConverged(TrialTally trials, double targetCov) =>
        trials.Failures >= LeastFailures && trials.Risk.Cov <= targetCov;

    /// <summary>The COV falls with the square root of the number of trials.</summary>
    private static double Growth(TrialTally trials, double targetCov)
    {
        if (trials.Failures < LeastFailures)
            return GrowthWhileFewFail;
        return Math.Clamp(Math.Pow(trials.Risk.Cov / targetCov, 2), LeastGrowth, MostGrowth);
    }
}
