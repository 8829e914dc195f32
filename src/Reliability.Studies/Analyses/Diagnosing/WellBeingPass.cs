using Reliability.Core.Analyses.WellBeing;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Analyses.Diagnosing;

/// <summary>Draws states as they truly occur, to find the shares of the time that are healthy and marginal.</summary>
internal static class WellBeingPass
{
    private const int FewestStates = 2000;
    private const int MostStates = 200_000;

    /// <summary>Null if the study was stopped first.</summary>
    public static async Task<WellBeing?> RunAsync(StudyContext context, Estimate atRisk)
    {
        MarginalCount count = await CountAsync(context.Simulated, context.Executor);
        if (count.States == 0)
            return null;

        // With no marginal state, or nothing else, the error still allows for one.
        double share = (double)count.Marginal / count.States;
        double variance = Math.Max(share * (1 - share), 1.0 / count.States) / count.States;
        Estimate marginal = new(share, Math.Sqrt(variance));
        Estimate healthy = new(
            Math.Max(0, 1 - share - atRisk.Value),
            double.Hypot(marginal.StandardError, atRisk.StandardError)
        );
        return new(healthy, marginal, atRisk);
    }

    /// <summary>The first states show what one costs, and so how many more the budget allows.</summary>
    private static async Task<MarginalCount> CountAsync(SimulatedSystem system, IExecutor executor)
    {
        WellBeingJob job = new(system);
        double likelyWork = system.Network.Forecast.PerContingency * system.Grid.Components.Length;
        Batch<MarginalCount> first = new(job, First: 0, FewestStates, likelyWork) { IsTraining = true };
        MarginalCount count = await executor.RunAsync(first);
        if (count.States < FewestStates)
            return count;

        double workPerState = (double)count.Work / FewestStates;
        int affordable = (int)Math.Min(MostStates, SeverityPass.MostWork / workPerState);
        Batch<MarginalCount> rest = first with
        {
            First = FewestStates,
            Count = Math.Max(0, affordable - FewestStates),
            WorkPerItem = workPerState,
        };
        count.Merge(await executor.RunAsync(rest));
        return count;
    }
}
