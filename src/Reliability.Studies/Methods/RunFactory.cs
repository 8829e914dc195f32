using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Control;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Studies.Runs;
using Reliability.Studies.Training;

namespace Reliability.Studies.Methods;

/// <summary>Makes the runs of one system that a method asks for, with all that the study's analyses observe.</summary>
/// <param name="context">The study.</param>
/// <param name="system">The system to simulate. In a search, it may lack some of the study's resources.</param>
/// <param name="observed">What each run observes.</param>
internal sealed class RunFactory(StudyContext context, SimulatedSystem system, IReadOnlyList<IAnalysis> observed)
{
    private readonly Lazy<IControlVariate> control = new(() => new ControlVariate(system.Network));

    public StudyContext Context => context;

    public Grid Grid => system.Grid;

    public INetworkModel Network => system.Network;

    /// <summary>
    /// The grid with every resource that the study will put into it. The way of sampling must suit that.
    /// </summary>
    public Grid FullestGrid => context.Case.Grid;

    /// <summary>Whether each year will be set against the same year of another system.</summary>
    public bool PairsYears => context.IsPaired || context.Run.IsSearch;

    /// <summary>The control knows nothing of memory, and the paired years of a search make it needless.</summary>
    public bool CanUseControl => !FullestGrid.HasMemory && !context.Run.IsSearch;

    /// <summary>
    /// A method that is named for its way of sampling adds the control only where each state is costly.
    /// </summary>
    public bool AddsControlUnasked => CanUseControl && Network.HasCostlyStates;

    public SequentialRun NewRun(SamplingPlan plan, bool usesControl)
    {
        YearsJob job = new(system, plan)
        {
            Control = usesControl ? control.Value : null,
            KeepsYears = PairsYears,
            Analyses = observed,
        };
        return new(context, job);
    }

    /// <summary>
    /// Trains for the increment over the control if asked to and if there is one, and else for all loss.
    /// </summary>
    /// <param name="usesControl">Whether the run should follow the control variate.</param>
    /// <param name="planOf">Makes the plan from the trained mixture and a sampler of each weather year's hours.</param>
    public async Task<SequentialRun> TrainAsync(bool usesControl, Func<Mixture, HourSampler[], SamplingPlan> planOf)
    {
        context.Progress?.Report(new() { Stage = StudyStage.Training });
        Trainer trainer = new(system, control, context.Executor);
        (Mixture mixture, bool foundLoss) = await trainer.TrainAsync(beyondControl: usesControl);
        if (usesControl && !foundLoss)
            return await TrainAsync(usesControl: false, planOf);
        return NewRun(planOf(mixture, trainer.Hours), usesControl);
    }
}
