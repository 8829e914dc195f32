using Reliability.Core.Simulation.Years;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.Plain;

/// <summary>Sequential simulation at the true failure rates. It holds every system.</summary>
internal sealed class PlainMethod : SamplingMethod
{
    public override Method Name => Method.Plain;

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.Plain ? new PlainMethod() : null;

    public override Task<StartedRun> StartAsync(RunFactory runs)
    {
        SequentialRun run = runs.NewRun(SequentialYears.Plain(runs.Grid), usesControl: false);
        return Task.FromResult(new StartedRun(run, Name));
    }
}
