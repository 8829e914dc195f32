using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Control;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Sampling;
using Reliability.Core.Ways.Search;
using Reliability.Core.Work;
using Reliability.Studies.Runs;
using Reliability.Studies.Training;

namespace Reliability.Studies.Methods;

/// <summary>Makes the runs of one system that a method asks for, with all that the study's analyses observe.</summary>
/// <param name="context">The study.</param>
/// <param name="system">The system to simulate. In a search, it may lack some of the study's resources.</param>
/// <param name="observed">What each run observes.</param>
internal sealed class RunFactory(StudyContext context, SimulatedSystem system, IReadOnlyList<IAnalysis> observed)
{
    // A method that cannot draw a rare way more often goes on for it up to this many times as long as it otherwise
    // would.
    private const double PatienceOfTrueRates = 10;

    private readonly Deferred<IControlVariate> control = new(() => new ControlVariate(system.Network));

    public StudyContext Context => context;

    public Grid Grid => system.Grid;

    public INetworkModel Network => system.Network;

    /// <summary>The other systems that a search will put through the same years. Those must suit them too.</summary>
    public IReadOnlyList<SimulatedSystem> Companions { get; init; } = [];

    /// <summary>The ways of the system and then of its companions, once <see cref="FindWaysAsync"/> has run.</summary>
    public IReadOnlyList<KnownWays> Ways { get; private set; } = [];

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

    /// <param name="onlyPockets">Whether to leave out all that needs a power flow.</param>
    public async Task FindWaysAsync(bool onlyPockets)
    {
        context.Progress?.Report(new() { Stage = StudyStage.Training });
        List<KnownWays> found = [];
        foreach (SimulatedSystem searched in Companions.Prepend(system))
            found.Add(await new WaySearch(searched, context.Executor).FindAsync(onlyPockets));

        Ways = found;
    }

    /// <summary>For a system in which nothing fails at random: each kind of year once.</summary>
    public SequentialRun NewExhaustiveRun() => new(context, JobOf(SequentialYears.EachKind(Grid), usesControl: false));

    /// <summary>
    /// A run at the true rates that the user has asked for by name. It warns of a way that it cannot meet.
    /// </summary>
    public SequentialRun NewRunAsAsked(SamplingPlan plan, bool usesControl)
    {
        YearsJob job = JobOf(plan, usesControl);
        return new(context, job, new(Ways, job) { CoversBuses = false, Patience = PatienceOfTrueRates });
    }

    /// <summary>A run whose plan is made from the ways, and made anew if it learns of one that matters.</summary>
    public SequentialRun NewRun(Func<IReadOnlyList<KnownWays>, SamplingPlan> planOf, bool usesControl)
    {
        YearsJob job = JobOf(planOf(Ways), usesControl);
        return new(context, job, new(Ways, job) { Replan = planOf });
    }

    /// <summary>A run of windows, drawn from the ways. Where each state is costly they are single hours.</summary>
    public SequentialRun NewWindows() =>
        NewRun(
            ways => WindowPlanner.Plan(FullestGrid, ways) with { TakesSingleHours = Network.HasCostlyStates },
            AddsControlUnasked
        );

    /// <summary>
    /// Trains for the increment over the control if asked to and if there is one, and else for all loss.
    /// </summary>
    /// <param name="usesControl">Whether the run should follow the control variate.</param>
    /// <param name="planOf">Makes the plan from a mixture and a sampler of each weather year's hours.</param>
    public async Task<SequentialRun> TrainAsync(bool usesControl, Func<Mixture, HourSampler[], MixturePlan> planOf)
    {
        context.Progress?.Report(new() { Stage = StudyStage.Training });
        Trainer trainer = new(system, Ways[0], control, context.Executor);
        (Mixture mixture, bool foundLoss) = await trainer.TrainAsync(beyondControl: usesControl);
        if (usesControl && !foundLoss)
            return await TrainAsync(usesControl: false, planOf);

        MixturePlan trained = planOf(mixture.CarriedTo(FullestGrid), trainer.Hours);
        return NewRun(ways => WayTilts.Join(trained, ways, usesControl, context.Run.Cov).CarriedTo(Grid), usesControl);
    }

    private YearsJob JobOf(SamplingPlan plan, bool usesControl) =>
        new(system, plan)
        {
            Control = usesControl ? control.Value : null,
            KeepsYears = PairsYears,
            Analyses = [.. observed, HeaviestLosses.Analysis],
        };
}
