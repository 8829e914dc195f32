using Reliability.Core.Simulation.Years;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods.Plain;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.Control;

/// <summary>The exact copper-plate indices, plus the increment that plain years show the network to add.</summary>
internal sealed class ControlVariateMethod : SamplingMethod
{
    public override Method Name => Method.ControlVariate;

    protected override Trait[] CannotHold => [Traits.Memory];

    protected override bool DrawsFromWays => false;

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.ControlVariate ? new ControlVariateMethod() : null;

    /// <summary>A search pairs its systems year by year, which makes a control variate needless.</summary>
    public override EstimationMethod SettleFor(StudyContext context) => context.Run.IsSearch ? new PlainMethod() : this;

    protected override Task<StartedRun> ChooseRunAsync(RunFactory runs)
    {
        SequentialRun run = runs.NewRunAsAsked(SequentialYears.Plain(runs.Grid), usesControl: true);
        return Task.FromResult(new StartedRun(run, Name));
    }
}
