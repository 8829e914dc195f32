using Reliability.Core.Analyses.Events;
using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Search;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Analyses.Diagnosing;

/// <summary>Simulates years at the true failure rates, to find how the loss is spread over years and events.</summary>
/// <param name="damage">The study's damage function, if it has one.</param>
/// <param name="takesFixedYears">Whether to take the study's fixed years, as a plain main run does.</param>
internal sealed class SeverityPass(DamageFunction? damage, bool takesFixedYears)
{
    /// <summary>The counted work at which a pass of the diagnosis stops: some ten seconds of one core.</summary>
    public const double MostWork = 1e10;

    // CVaR95 is the mean of one year in so many, in which a rare loss therefore counts so many times.
    private const double YearsPerWorstYear = 20;

    /// <summary>
    /// The severity, and any way to fail that it lacks. Both are null if the study was stopped first.
    /// </summary>
    public async Task<(Severity? Severity, ScoredWay? SeldomMet)> RunAsync(StudyContext context)
    {
        SimulatedSystem system = context.Simulated;
        YearsJob job = new(system, SequentialYears.Plain(system.Grid))
        {
            SystemOnly = true,
            Analyses = [new EventAnalysis(), HeaviestLosses.Analysis],
        };
        WayWatch? watch = context.Ways is null ? null : new([context.Ways], job) { CoversBuses = false };
        SequentialRun run = new(context, job, watch);
        await (takesFixedYears ? run.FinishAsync() : run.FinishWithinAsync(MostWork));
        if (run.Years == 0)
            return default;

        Severity severity = Summarise(run.Tally.Of<EventLog>());
        Loss rare = watch?.Rare.OfSystem(run.Years) ?? default;
        severity = severity with
        {
            HoursPerYear = AllowingFor(rare.Hours, severity.HoursPerYear),
            EnergyMwhPerYear = AllowingFor(rare.EnergyMwh, severity.EnergyMwhPerYear),
        };
        return (severity, WayWarnings.SeldomMet(run.Indices, context.Run.Cov));
    }

    /// <summary>
    /// Widens the errors for a risk that the years met too seldom. It is too rare to move a percentile.
    /// </summary>
    private static Distribution AllowingFor(double rare, Distribution found)
    {
        return found with
        {
            Mean = Widened(found.Mean, rare),
            Cvar95 = Widened(found.Cvar95, YearsPerWorstYear * rare),
        };

        static Estimate Widened(Estimate figure, double by) =>
            figure with
            {
                StandardError = double.Hypot(figure.StandardError, by),
            };
    }

    private static Distribution OverYears(EventLog log, Func<LossEvent, double> value)
    {
        ILookup<int, LossEvent> byYear = log.Events.ToLookup(one => one.Year);
        return DistributionOf(Enumerable.Range(0, log.Years).Select(year => (byYear[year].Sum(value), year)));
    }

    private static Distribution? OverEvents(EventLog log, Func<LossEvent, double> value)
    {
        LossEvent[] whole = [.. log.Events.Where(one => one.IsWhole)];
        return whole.Length == 0 ? null : DistributionOf(whole.Select(one => (value(one), one.Year)));
    }

    private static Distribution DistributionOf(IEnumerable<(double Value, int Year)> values)
    {
        BootstrapDistribution found = new(values);
        ExceedancePoint[] tail = [.. found.Tail.Select(point => new ExceedancePoint(point.Value, point.Probability))];
        return new(found.Mean, found.P95, found.P99, found.Cvar95, tail);
    }

    private static Estimate LossDays(EventLog log)
    {
        if (log.Events.Count == 0)
            return new(0, 1.0 / log.Years) { UpperBound = LossEstimate.MostUnseenEvents / log.Years };
        return OverYears(log, one => one.NewDays).Mean;
    }

    private Severity Summarise(EventLog log) =>
        new()
        {
            Years = log.Years,
            LossDaysPerYear = LossDays(log),
            HoursPerYear = OverYears(log, one => one.Hours),
            EnergyMwhPerYear = OverYears(log, one => one.EnergyMwh),
            EventHours = OverEvents(log, one => one.Hours),
            EventDepthMw = OverEvents(log, one => one.DepthMw),
            DamagePerYear = damage is null
                ? null
                : OverYears(log, one => damage.CostPerMw(one.Hours) * one.EnergyMwh / one.Hours),
        };
}
