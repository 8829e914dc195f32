using Reliability.Core.Operating;
using Reliability.Studies.Definition;
using Reliability.Studies.Results;
using Reliability.Studies.Runs;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>The study of operating risk: for each load, commit, dispatch, and find the risks of the result.</summary>
internal sealed class OperatingRiskWorkflow
{
    private readonly StudyContext context;
    private readonly OperatingOptions options;
    private readonly Fleet fleet;
    private readonly UnitScheduler scheduler;
    private readonly WindOutlook windOutlook;
    private readonly HourWarnings hourWarnings;

    public OperatingRiskWorkflow(StudyContext context, OperatingOptions options)
    {
        this.context = context;
        this.options = options;
        fleet = new(context.Study.System, context.Changes, options);
        scheduler = new(fleet.Units, options.Rules);
        windOutlook = new(fleet.System, options.Wind, options.Rules.LeadHours);
        hourWarnings = new(options);
    }

    public async Task<OperatingRiskResult> RunAsync()
    {
        context.Progress?.Report(new() { Stage = StudyStage.Scheduling });
        (double? cgrrLimit, PastPractice? practice) = FindCgrrLimit();

        List<OperatingHour> hours = await StudyHoursAsync(cgrrLimit);

        // Only the security function and the simulation can be missing from an hour.
        bool isSurelyWhole = hours.Count == fleet.Loads.Length && options is { Security: null, Simulation: null };
        StopCause? stoppedBy = isSurelyWhole ? null : context.Executor.Stop;
        Study study = context.Study;
        IEnumerable<string> warnings = OperatingWarnings.Of(study, fleet, options, practice, stoppedBy);
        return new()
        {
            Name = study.Name,
            CgrrLimit = cgrrLimit,
            PastPractice = practice,
            StoppedBy = stoppedBy,
            Hours = hours,
            Warnings = [.. study.Warnings, .. warnings, .. hourWarnings.All()],
            Settings = options.Recorded(study.Settings),
            EngineVersion = EngineVersion.Current,
            InputHash = InputHash.Of(study.System),
        };
    }

    private static InvalidStudyException Refusal(string cause) => new([new(cause)]);

    /// <summary>The study's own limit, or that of past practice. Each is null if it is not given or needed.</summary>
    private (double? CgrrLimit, PastPractice? Practice) FindCgrrLimit()
    {
        bool isRiskLimited = options.Dispatch == Dispatch.RiskLimited;
        bool comparesWindPolicies = !options.IsDispatchGiven && fleet.HasWind;
        bool lacksLimit = options.CgrrLimit is null && (isRiskLimited || comparesWindPolicies);
        bool asksForPractice = options.ListsPastPractice || options.AverageLoadMw is not null;
        if (!lacksLimit && !asksForPractice)
            return (options.CgrrLimit, null);

        // The wind's policies can do without a limit, by leaving out the one that needs it.
        bool needsPractice = asksForPractice || isRiskLimited;
        PastPractice? practice = PastPracticeCurve.Of(scheduler, fleet.System, options);
        if (practice is null && needsPractice)
        {
            throw Refusal(
                "The N-1 rule allows these units no load above their minimum outputs, so there is no past practice. "
                    + "Give a cgrrLimit."
            );
        }
        return (lacksLimit ? practice?.Cgrr : options.CgrrLimit, practice);
    }

    /// <summary>As many of the loads as there is time for.</summary>
    /// <exception cref="OperationCanceledException">The first was interrupted.</exception>
    private async Task<List<OperatingHour>> StudyHoursAsync(double? cgrrLimit)
    {
        List<OperatingHour> hours = [];
        try
        {
            foreach (LoadCase load in fleet.Loads)
            {
                hours.Add(await StudyAsync(load, cgrrLimit));
                if (context.IsStopped)
                    break;
            }
        }
        catch (OperationCanceledException) when (hours.Count > 0)
        {
            // The hours that are whole stand.
        }
        return hours;
    }

    private async Task<SecurityFunction?> SecurityAsync(SecurityOptions security, UnitSchedule schedule, LoadCase load)
    {
        try
        {
            return await new SecurityRun(context, security, fleet, schedule, load).RunAsync();
        }
        catch (OperationCanceledException)
        {
            // The hour's other figures stand without it.
            return null;
        }
    }

    private async Task<OperatingHour> StudyAsync(LoadCase load, double? cgrrLimit)
    {
        (WindDisturbance wind, WindSample? sample) = windOutlook.From(load.WindMw);
        (UnitSchedule first, bool? meetsCommitment) = Commit(load, wind);
        TriedSchedule[]? steps = StepsTowards(cgrrLimit, first);
        UnitSchedule schedule = steps is null ? first : TriedSchedule.Safest(steps);
        bool isJudged = options.CgrrLimit is not null || steps is not null;

        OperatingHour hour = HourFigures.Of(schedule, load, options.PickUpMw) with
        {
            MeetsCommitment = meetsCommitment,
            MeetsCgrrLimit = isJudged ? schedule.IsWithin(cgrrLimit!.Value) : null,
            ExtraCostPerHour = steps is null ? null : schedule.CostPerHour - first.CostPerHour,
            Steps = steps?.Select(HourFigures.Summary).ToArray(),
        };
        if (load.HasWind)
            hour = hour with { Wind = HourFigures.OfWind(schedule, sample, Policies(load, wind, cgrrLimit)) };
        if (options.Security is SecurityOptions security)
            hour = hour with { Security = await SecurityAsync(security, schedule, load) };
        if (options.Simulation is TripSimulationOptions simulation)
            hour = hour with { Simulation = await TripSimulationRun.RunAsync(context, simulation, schedule, load) };

        hourWarnings.Review(hour, sample);
        return hour;
    }

    /// <summary>
    /// The given or the economic dispatch, and whether its units meet the rule that chose them, if a rule did. If no
    /// number of units meets it, all are committed.
    /// </summary>
    private (UnitSchedule Schedule, bool? MeetsCommitment) Commit(LoadCase load, WindDisturbance wind)
    {
        if (options.IsDispatchGiven)
            return (new(fleet.Units, fleet.GivenOutputMw, wind, options.Rules), null);

        WindDisturbance countedWind = options.CommitFor == CommitFor.GrossLoad ? WindDisturbance.None : wind;
        int? enoughUnits = options.Commitment switch
        {
            Commitment.Risk => scheduler.CommitForRisk(options.CommitmentRisk!.Value, load.LoadMw, countedWind),
            Commitment.LargestUnit => scheduler.CommitForLargestUnit(load.LoadMw - countedWind.OutputMw),
            _ => options.FixedUnits,
        };
        int count = enoughUnits ?? fleet.Units.Length;
        UnitSchedule schedule = scheduler.Economic(count, load.LoadMw, wind) ?? throw CannotRunSoLow(count, load);
        bool? meetsCommitment = options.Commitment is null ? null : enoughUnits is not null;
        return (schedule, meetsCommitment);
    }

    private InvalidStudyException CannotRunSoLow(int count, LoadCase load) =>
        Refusal(
            Invariant($"The {count} committed units cannot run as low as {load}: ")
                + Invariant($"their min_mw add up to {scheduler.MinOutputMw(count):0.###} MW. ")
                + "Commit fewer with --units, or leave one out with --without."
        );

    /// <summary>Null unless the dispatch is risk-limited.</summary>
    private TriedSchedule[]? StepsTowards(double? cgrrLimit, UnitSchedule first)
    {
        if (options.Dispatch != Dispatch.RiskLimited)
            return null;
        int mostUnits = options.FixedUnits ?? fleet.Units.Length;
        return [.. scheduler.Towards(cgrrLimit!.Value, first, mostUnits)];
    }

    private ScheduleSummary[] Policies(LoadCase load, WindDisturbance wind, double? cgrrLimit) =>
        options.IsDispatchGiven ? [] : [.. WindPolicies.Compare(scheduler, load, wind, cgrrLimit)];
}
