using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.States;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Sampling;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods.Exact;
using Reliability.Studies.Methods.ImportanceSampling;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.Auto;

/// <summary>Picks, among the methods that can hold a study, the one with the least counted work.</summary>
/// <remarks>Years at the true rates must meet every way to fail that matters, however many that takes.</remarks>
internal sealed class AutoMethod : SamplingMethod
{
    public override Method Name => Method.Auto;

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.Auto ? new AutoMethod() : null;

    public override EstimationMethod SettleFor(StudyContext context)
    {
        ExactMethod exact = new() { Reason = "With no network to limit it, convolution gives the exact answer." };
        bool mayConvolve = context.Run.FixedYears is null && !context.Network.LimitsFlows(context.Case.Grid);
        return mayConvolve && exact.CanHold(context.Case) ? exact : this;
    }

    protected override async Task<StartedRun> ChooseRunAsync(RunFactory runs)
    {
        StudyCase studyCase = runs.Context.Case;
        if (studyCase.NeedsSimulatedLosses && runs.CanUseControl && !runs.Network.HasCostlyStates)
        {
            return Chosen(
                runs.NewWindows(),
                "The parts of the loss gain nothing from a control variate, and need many losses of every kind."
            );
        }

        SequentialRun plain = runs.NewRun(ways => UntiltedPlan(runs, ways), runs.CanUseControl);
        if (!new CrossEntropyMethod().CanHold(studyCase))
            return Chosen(plain, "A limit on the calls a year needs whole years at the true failure rates.");

        try
        {
            // An interval in MW takes far more years than the target COV shows. Only stores can make windows slow.
            if (runs.Context.Run.IsSearch && runs.FullestGrid.Stores.Length == 0)
                return Chosen(runs.NewWindows(), "A search needs many losses in each of the systems that it tries.");

            (SequentialRun winner, string reason) = await new PilotRace(runs, plain).RunAsync();
            return Chosen(winner, reason);
        }
        catch (OperationCanceledException)
        {
            return Chosen(plain, "The run was stopped before importance sampling had been tried.");
        }
    }

    /// <summary>Every component fails at its true rate, and the kinds of year that have risk are favoured.</summary>
    private static MixturePlan UntiltedPlan(RunFactory runs, IReadOnlyList<KnownWays> ways)
    {
        MixturePlan plan = CrossEntropyMethod.SamplesStates(runs)
            ? SeparateStates.Of(runs.Grid, Mixture.Plain(runs.Grid))
            : SequentialYears.Plain(runs.Grid);
        return plan with { Kinds = WayShares.OfKinds(runs.Grid, ways) };
    }

    private static StartedRun Chosen(SequentialRun run, string reason)
    {
        Method method = run.Job switch
        {
            { Plan: IndependentStates } => Method.StateSampling,
            { Plan.IsPlain: false } => Method.CrossEntropy,
            { Control: not null } => Method.ControlVariate,
            _ => Method.Plain,
        };
        return new(run, method, reason);
    }
}
