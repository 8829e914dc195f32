using Reliability.Studies.Methods;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Adequacy;

/// <summary>
/// The adequacy study: choose a method, train if it needs it, simulate in rounds, and state the result.
/// </summary>
internal static class AdequacyWorkflow
{
    public static async Task<PairableResult> RunAsync(StudyContext context, AdequacyOptions options)
    {
        AdequacyResults results = new(context, options.Analyses);
        EstimationMethod method = options.MethodFor(context);
        if (method is not SamplingMethod sampling)
            return new(results.OfConvolution(context.Case.Grid, method.Reason));

        StartedRun started = await sampling.StartAsync(new(context, context.Simulated, options.Observed));
        await started.Run.FinishAsync();
        context.Ways = started.Run.Watch?.Rare.Ways;
        return PairableResult.Of(results.OfRun(started, started.Run.StoppedBy), started.Run);
    }
}
