using Reliability.Core.Operating;
using Reliability.Studies.Definition;
using Reliability.Studies.Results;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>The study of operating risk: for each load, commit, dispatch, and find the risks of the result.</summary>
internal sealed class OperatingRiskWorkflow
{
    private readonly StudyContext context;
    private readonly StudySettings settings;
    private readonly Fleet fleet;
    private readonly Scheduler scheduler;
    private readonly OperatingWarnings warnings = new();
    private WindHistory? history;

    public OperatingRiskWorkflow(StudyContext context)
    {
        (this.context, settings) = (context, context.Study.Settings.WithDefaults());
        fleet = new(context.Study.System, context.Changes, settings);
        scheduler = new(fleet.Units, settings.Rules());
    }

    public async Task<OperatingRiskResult> RunAsync()
    {
        context.Progress?.Report(new() { Stage = StudyStage.Scheduling });
        bool needsLimit =
            settings.Dispatch == Dispatch.RiskLimited
            || (settings.Dispatch != Dispatch.Given && fleet.Demands.Any(demand => demand.WindMw > 0));
        bool wantsPractice = settings is { PastPractice: true } or { AverageLoad: not null };
        PastPractice? practice =
            wantsPractice || (needsLimit && settings.CgrrLimit is null)
                ? PracticeSweep.Of(scheduler, fleet.System, settings)
                : null;
        double? limit = settings.CgrrLimit ?? (needsLimit ? practice?.Cgrr : null);
        if (practice is null && (wantsPractice || (settings.Dispatch == Dispatch.RiskLimited && limit is null)))
            throw Refuse(
                "The N-1 rule allows these units no load above their minimum outputs, so there is no past practice. Give a cgrrLimit."
            );

        List<OperatingHour> hours = [];
        foreach (Demand demand in fleet.Demands.TakeWhile(_ => hours.Count == 0 || context.Executor.Stop is null))
            hours.Add(await StudyAsync(demand, limit));

        StopCause? stoppedBy =
            hours.Count == fleet.Demands.Length && settings is { Security: not true, Simulate: not true }
                ? null
                : context.Executor.Stop;
        return new()
        {
            Name = context.Study.Name,
            CgrrLimit = limit,
            PastPractice = practice,
            StoppedBy = stoppedBy,
            Hours = hours,
            Warnings =
            [
                .. context.Study.Warnings,
                .. OperatingWarnings.OfStudy(context.Study, fleet, practice, stoppedBy),
                .. warnings.OfHours(),
            ],
            Settings = settings,
            EngineVersion = EngineVersion.Current,
            InputHash = InputHash.Of(context.Study.System),
        };
    }

    private static InvalidStudyException Refuse(string cause) => new([new(cause)]);

    private async Task<OperatingHour> StudyAsync(Demand demand, double? limit)
    {
        (WindDisturbance wind, WindSample? sample) = WindOf(demand);
        (Schedule first, bool? meetsCommitment) = Commit(demand, wind);
        (Schedule Schedule, bool IsRedispatched)[]? steps =
            settings.Dispatch == Dispatch.RiskLimited
                ? [.. scheduler.Towards(limit!.Value, first, settings.Units ?? fleet.Units.Length)]
                : null;
        Schedule schedule = steps is null ? first : Safest(steps);

        OperatingHour hour = HourFigures.Of(schedule, demand, settings.PickUp) with
        {
            MeetsCommitment = meetsCommitment,
            MeetsCgrrLimit = settings.CgrrLimit is not null || steps is not null ? schedule.Cgrr.Value <= limit : null,
            ExtraCostPerHour = steps is null ? null : schedule.CostPerHour - first.CostPerHour,
            Steps = steps
                ?.Select(step => HourFigures.Summary(step.IsRedispatched ? "re-dispatch" : "economic", step.Schedule))
                .ToArray(),
            Wind =
                demand.WindMw > 0
                    ? HourFigures.OfWind(
                        schedule,
                        sample,
                        settings.Dispatch == Dispatch.Given ? [] : [.. Policies(demand, wind, limit)]
                    )
                    : null,
            Security =
                settings.Security == true ? await SecurityRun.RunAsync(context, fleet, schedule, demand.LoadMw) : null,
            Simulation =
                settings.Simulate == true ? await SimulationRun.RunAsync(context, schedule, demand.Hour ?? 0) : null,
        };
        warnings.Review(hour, sample, settings);
        return hour;
    }

    private static Schedule Safest(IEnumerable<(Schedule Schedule, bool IsRedispatched)> steps) =>
        steps.Select(step => step.Schedule).MinBy(schedule => schedule.Cgrr.Value)!;

    private (WindDisturbance Wind, WindSample? Sample) WindOf(Demand demand)
    {
        if (demand.WindMw == 0)
            return (WindDisturbance.None, null);
        if (
            settings.WindDrops is string list
            && WindDisturbance.Even(demand.WindMw, SettingLists.Probabilities(list)!) is var given
        )
            return (settings.WindStates is int count ? given.Apportion(count) : given, null);

        history ??= new(fleet.System, (int)Math.Ceiling(settings.Rules().LeadHours));
        WindSample sample = !history.IsEmpty
            ? history.Near(demand.WindMw)
            : throw Refuse(
                "The table availability has no hour with some output and another one lead time later, so it cannot show how the wind drops. Give a longer series, or windDrops."
            );
        return (sample.Hours.Apportion(settings.WindStates ?? history.SturgesClasses), sample);
    }

    /// <summary>The given or the economic dispatch, and whether its units meet the rule that chose them. If no number of units does, all are committed.</summary>
    private (Schedule Schedule, bool? MeetsCommitment) Commit(Demand demand, WindDisturbance wind)
    {
        if (settings.Dispatch == Dispatch.Given)
            return (new(fleet.Units, fleet.GivenMw, wind, settings.Rules()), null);

        WindDisturbance counted = settings.CommitFor == CommitFor.GrossLoad ? WindDisturbance.None : wind;
        int? enough = settings.Commitment switch
        {
            Commitment.Risk => scheduler.CommitForRisk(settings.CommitmentRisk!.Value, demand.LoadMw, counted),
            Commitment.LargestUnit => scheduler.CommitForLargestUnit(demand.LoadMw - counted.OutputMw),
            _ => settings.Units,
        };
        int count = enough ?? fleet.Units.Length;
        Schedule schedule = scheduler.Economic(count, demand.LoadMw, wind)
            ?? throw Refuse(
                Invariant(
                    $"The {count} committed units cannot run as low as {demand}: their min_mw add up to {fleet.Units.Take(count).Sum(unit => unit.MinMw):0.###} MW. Commit fewer with --units, or leave one out with --without."
                )
            );
        return (schedule, settings.Commitment is null ? null : enough is not null);
    }

    private IEnumerable<ScheduleSummary> Policies(Demand demand, WindDisturbance wind, double? limit)
    {
        if (ForLargestUnit(demand.LoadMw) is { } gross)
            yield return HourFigures.Summary("gross-load", gross);
        if (ForLargestUnit(demand.NetMw) is not { } net)
            yield break;
        yield return HourFigures.Summary("net-load", net);
        if (limit is not null)
            yield return HourFigures.Summary(
                "risk-limited",
                Safest(scheduler.Towards(limit.Value, net, fleet.Units.Length))
            );

        Schedule? ForLargestUnit(double loadMw) =>
            scheduler.CommitForLargestUnit(loadMw) is int count ? scheduler.Economic(count, demand.LoadMw, wind) : null;
    }
}
