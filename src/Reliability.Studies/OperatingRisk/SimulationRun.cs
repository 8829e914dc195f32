using Reliability.Core.Numerics;
using Reliability.Core.Operating;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Simulates a schedule's CGRR in rounds, until its COV is under the target.</summary>
internal static class SimulationRun
{
    private const int FirstTrials = 10_000,
        LeastFailures = 100;
    private const double MostWork = 2e10;

    /// <summary>Null if it was stopped before any trial.</summary>
    public static async Task<SimulatedCgrr?> RunAsync(StudyContext context, Schedule schedule, int hour)
    {
        StudySettings settings = context.Study.Settings;
        ulong key = RandomStream.Child(
            RandomStream.Child(RandomStream.Child(0, (ulong)settings.Seed), "trips"),
            (ulong)hour
        );
        TripSimulation job = new(schedule, settings.ReRamping == true, isTilted: settings.Method != Method.Plain, key);
        double workPerTrial = 100 + 5 * schedule.Units.Length,
            exact = job.Schedule.Cgrr.Value;

        // What cannot happen would be waited for until the cap.
        int mostTrials = exact == 0 ? FirstTrials : (int)Math.Max(FirstTrials, MostWork / workPerTrial);
        Trials trials = new();
        while (!Converged() && trials.Count < mostTrials && context.Executor.Stop is null)
        {
            double growth =
                trials.Failures < LeastFailures ? 4 : Math.Clamp(Math.Pow(trials.Risk.Cov / settings.Cov, 2), 1.1, 100);
            int total = (int)Math.Clamp(growth * trials.Count, FirstTrials, mostTrials);
            trials.Merge(
                await context.Executor.RunAsync(
                    new Batch<Trials>(job, trials.Count, total - trials.Count, workPerTrial)
                )
            );
        }
        return trials.Count == 0 ? null : new(trials.Risk, exact, trials.Count, Converged());

        bool Converged() => trials.Failures >= LeastFailures && trials.Risk.Cov <= settings.Cov;
    }
}
