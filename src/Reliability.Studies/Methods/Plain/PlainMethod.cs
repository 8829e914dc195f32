using Reliability.Core.Simulation.Years;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.Plain;

/// <summary>Sequential simulation at the true failure rates. It holds every system.</summary>
internal sealed class PlainMethod : SamplingMethod
{
    public override Method Name => Method.Plain;

    protected override bool DrawsFromWays => false;

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.Plain ? new PlainMethod() : null;

    protected override Task<StartedRun> ChooseRunAsync(RunFactory runs)
    {
        SequentialRun run = runs.NewRunAsAsked(SequentialYears.Plain(runs.Grid), usesControl: false);
        return Task.FromResult(new StartedRun(run, Name));
    }
}
