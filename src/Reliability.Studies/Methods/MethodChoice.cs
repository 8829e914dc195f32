using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Studies.Runs;
using Reliability.Studies.Training;

namespace Reliability.Studies.Methods;

/// <summary>Turns the study's method into a way to compute. For auto, that is the one with the least counted work.</summary>
/// <param name="context">The study.</param>
/// <param name="fullest">The grid with every resource that the study will put into it.</param>
internal sealed class MethodChoice(StudyContext context, Grid fullest)
{
    // Tilted years lose load in most of their hours, and it takes about 150 of them to trust an error.
    private const double LeastTiltedWorkPerHour = 150 * 60;

    // A short pilot has seldom met the largest weights, so it can understate the work by this factor.
    private const double PilotOptimism = 4;

    // A search pairs its scenarios year by year, which takes years that are all alike, and makes a control variate needless.
    private readonly bool isSearch = context.Settings.Measure is not null;

    /// <summary>Why auto chose as it did, once it has.</summary>
    public string? Reason { get; private set; }

    private Method Method => context.Settings.Method;

    private bool IsAc => context.Settings.AcModel is not null;

    /// <summary>Whether Fukutome's state sampling takes the place of whole years.</summary>
    private bool SamplesAcStates =>
        IsAc
        && (
            Method == Method.StateSampling
            || Method is Method.Auto or Method.CrossEntropy && (isSearch || AcSampling.HasDearYears(fullest))
        );

    /// <summary>Whole years under two different tilts soon drift apart, while windows start from nearly the same states.</summary>
    private bool TiltsByWindows => fullest.HasMemory || isSearch || context.KeepsYears;

    private string? YearlyLimit =>
        fullest.TimeLimited.FirstOrDefault(resource => resource.CallsPerYear is not null)?.Id;

    /// <summary>Whether to convolve rather than simulate.</summary>
    /// <exception cref="InvalidStudyException">The study names a method that cannot hold its system.</exception>
    public bool IsExact()
    {
        const string Memory = "what time-limited resources and stores can give depends on what came before";
        if (context.Settings.Sensitivities == true && fullest.HasMemory)
            throw new InvalidStudyException([
                new(
                    $"Sensitivities cannot be had from one run of this system: {Memory}. Leave those out with the setting without, or use a sweep."
                ),
            ]);
        bool mayConvolve =
            Method == Method.Exact
            || context.Settings is { Method: Method.Auto, Years: null } && !context.HasNetwork(fullest);
        string? obstacle = Method switch
        {
            _ when mayConvolve && (context.Settings.Sensitivities | context.Settings.Diagnose) == true =>
                "a diagnosis and sensitivities come from simulated states",
            _ when mayConvolve => fullest.HasMemory ? Memory : new ExactIndices(fullest).Obstacle,
            Method.StateSampling when fullest.HasMemory => Memory,
            Method.ControlVariate when fullest.HasMemory && !isSearch => Memory,
            Method.CrossEntropy when YearlyLimit is string id =>
                $"the limit on the calls a year of {id} reaches back further than any window",
            _ => null,
        };
        if (obstacle is not null && Method != Method.Auto)
            throw new InvalidStudyException([
                new($"The method {EnumNames.Of(Method)} cannot hold this system: {obstacle}. Use the method auto."),
            ]);
        if (mayConvolve && obstacle is null && Method == Method.Auto)
            Reason = "With no network to limit it, convolution gives the exact answer.";
        return mayConvolve && obstacle is null;
    }

    /// <summary>The run to finish, with any years that choosing it has already simulated.</summary>
    public async Task<SequentialRun> StartAsync(SimulatedSystem engine)
    {
        bool usesControl =
            (IsAc ? Method != Method.Plain : Method is Method.Auto or Method.ControlVariate)
            && !fullest.HasMemory
            && !isSearch;
        SamplingPlan untilted = SamplesAcStates
            ? AcSampling.ByStates(engine.Grid, Mixture.Plain(engine.Grid))
            : SamplingPlan.Plain(engine.Grid) with
            {
                ByStates = Method == Method.StateSampling,
            };
        SequentialRun plain = NewRun(engine, untilted, usesControl);
        if (Method == Method.CrossEntropy || Method == Method.StateSampling && context.Settings.CrossEntropy != false)
            return await TrainAsync(engine, usesControl);
        if (Method != Method.Auto)
            return plain;
        if (
            (context.Settings.Sensitivities | context.Settings.Diagnose) == true
            && !isSearch
            && !fullest.HasMemory
            && !IsAc
        )
            return Because(
                await TrainAsync(engine, usesControl: false),
                "The parts of the loss gain nothing from a control variate, and need many losses of every kind."
            );
        if (YearlyLimit is not null)
            return Because(plain, "A limit on the calls a year needs whole years at the true failure rates.");

        return await RaceAsync(engine, plain);
    }

    /// <summary>Runs pilots at the true rates and, if it could pay, tilted. Returns the one with less work ahead.</summary>
    private async Task<SequentialRun> RaceAsync(SimulatedSystem engine, SequentialRun plain)
    {
        (bool usesControl, double trainingWork) = (plain.Job.UsesControl, Trainer.Work(engine));
        double leastTiltedWork = IsAc || TiltsByWindows ? 0 : LeastTiltedWorkPerHour * engine.Grid.HoursPerYear;
        await plain.FinishWithinAsync(trainingWork / 2);
        if (
            !isSearch && plain.WorkLeft <= 2 * trainingWork + leastTiltedWork
            || plain.IsConverged
            || context.Executor.Stop is not null
        )
            return Because(
                plain,
                $"Years at the true failure rates{(usesControl ? ", with the control variate," : "")} reach the target with less work than importance sampling could."
            );

        SequentialRun tilted = await TrainAsync(engine, usesControl);
        await tilted.FinishWithinAsync(Math.Clamp(plain.WorkLeft / 20, 1, trainingWork));

        // A search will repeat all the years for each scenario, so those already run are no saving.
        Func<SequentialRun, double> work = isSearch ? run => run.WorkLeft + run.Tally.Counts.Work : run => run.WorkLeft;
        if (work(plain) / work(tilted) is >= 1 and < PilotOptimism)
            await tilted.FinishWithinAsync(plain.WorkLeft / 5);
        return tilted.Tally.Years > 0 && work(tilted) <= work(plain)
            ? Because(
                tilted,
                "In pilot runs, importance sampling needed less work to reach the target than years at the true failure rates."
            )
            : Because(
                plain,
                "In pilot runs, years at the true failure rates needed less work to reach the target than importance sampling."
            );
    }

    /// <summary>Trains for the increment over the control variate if asked to and if there is one, and otherwise for all loss.</summary>
    private async Task<SequentialRun> TrainAsync(SimulatedSystem engine, bool usesControl)
    {
        context.Progress?.Report(new() { Stage = StudyStage.Training });
        Trainer trainer = new(engine, context.Executor);
        (Mixture mixture, bool foundLoss) = await trainer.TrainAsync(usesControl);
        return usesControl && !foundLoss ? await TrainAsync(engine, usesControl: false)
            : SamplesAcStates ? NewRun(engine, AcSampling.ByStates(engine.Grid, mixture), usesControl)
            : Method == Method.StateSampling
                ? NewRun(engine, new(mixture) { ByStates = true, Hours = trainer.Hours }, usesControl)
            : NewRun(
                engine,
                new(mixture, TiltsByWindows ? [.. trainer.Hours.Select(hours => new DayOdds(hours.ByNetLoad))] : null),
                usesControl
            );
    }

    private SequentialRun NewRun(SimulatedSystem engine, SamplingPlan plan, bool usesControl) =>
        new(
            context,
            new(engine, plan)
            {
                UsesControl = usesControl,
                KeepsYears = context.KeepsYears || isSearch,
                Analyses =
                    Observations.WhenAndWhy
                    | (context.Settings.Diagnose == true ? Observations.Culprits : 0)
                    | (context.Settings.Sensitivities == true ? Observations.Derivatives : 0),
            }
        );

    private SequentialRun Because(SequentialRun run, string reason)
    {
        Reason = reason;
        return run;
    }
}
