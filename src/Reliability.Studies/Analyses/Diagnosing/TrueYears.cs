using Reliability.Core.Analyses.Events;
using Reliability.Core.Analyses.WellBeing;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.Diagnosing;

/// <summary>The parts of a diagnosis that no weights can give, from passes of their own at the true failure rates.</summary>
internal sealed class TrueYears(StudyContext context, SimulatedSystem engine)
{
    // Unless the study fixes its years, each pass stops at about this much counted work: some ten seconds of one core.
    private const double MostWork = 1e10;
    private const int FewestStates = 2000,
        MostStates = 200_000;

    /// <summary>Null if the study was stopped first.</summary>
    public async Task<Severity?> SeverityAsync()
    {
        SequentialRun run = new(
            context,
            new(engine, SamplingPlan.Plain(engine.Grid)) { SystemOnly = true, Analyses = Observations.Events }
        );
        await (
            context.Settings is { Years: not null, Method: Method.Plain }
                ? run.FinishAsync()
                : run.FinishWithinAsync(MostWork)
        );
        if (run.Tally.Years == 0)
            return null;

        (int years, List<LossEvent> events) = (run.Tally.Years, run.Tally.Events);
        ILookup<int, LossEvent> byYear = events.ToLookup(one => one.Year);
        (double Hours, double Cost)[]? damage = context.Settings.DamageFunction is string text
            ? NumberLists.DamageFunction(text)
            : null;
        Distribution days = OfYears(one => one.NewDays);
        return new()
        {
            Years = years,
            LossDaysPerYear = events.Count > 0 ? days.Mean : new(0, 1.0 / years) { UpperBound = 3.0 / years },
            HoursPerYear = OfYears(one => one.Hours),
            EnergyMwhPerYear = OfYears(one => one.EnergyMwh),
            EventHours = OfEvents(one => one.Hours),
            EventDepthMw = OfEvents(one => one.DepthMw),
            DamagePerYear = damage is null
                ? null
                : OfYears(one => CostPerMw(damage, one.Hours) * one.EnergyMwh / one.Hours),
        };

        Distribution OfYears(Func<LossEvent, double> value) =>
            Of(new(Enumerable.Range(0, years).Select(year => (byYear[year].Sum(value), year))));

        Distribution? OfEvents(Func<LossEvent, double> value) =>
            events.Exists(one => one.IsWhole)
                ? Of(new(events.Where(one => one.IsWhole).Select(one => (value(one), one.Year))))
                : null;
    }

    /// <summary>Null if the study was stopped first.</summary>
    public async Task<WellBeing?> WellBeingAsync(Estimate atRisk)
    {
        WellBeingJob job = new(engine);
        MarginalCount tally = await context.Executor.RunAsync(
            new Batch<MarginalCount>(
                job,
                0,
                FewestStates,
                (engine.Ac?.LikelyWork(0.1) ?? 100.0) * engine.Grid.Components.Length
            )
            {
                IsTraining = true,
            }
        );
        if (tally.Counts.States == FewestStates && (double)tally.Counts.Work / FewestStates is double workPerState)
        {
            int more = (int)Math.Min(MostStates, MostWork / workPerState) - FewestStates;
            tally.Merge(
                await context.Executor.RunAsync(
                    new Batch<MarginalCount>(job, FewestStates, Math.Max(0, more), workPerState) { IsTraining = true }
                )
            );
        }
        (long states, long count, _) = tally.Counts;
        if (states == 0)
            return null;

        double share = (double)count / states,
            error = Math.Sqrt(Math.Max(share * (1 - share), 1.0 / states) / states);
        return new(
            new(Math.Max(0, 1 - share - atRisk.Value), double.Hypot(error, atRisk.StandardError)),
            new(share, error),
            atRisk
        );
    }

    private static Distribution Of(Spread spread) =>
        new(
            spread.Mean,
            spread.P95,
            spread.P99,
            spread.Cvar95,
            [.. spread.Tail.Select(point => new ExceedancePoint(point.Value, point.Probability))]
        );

    /// <summary>Straight lines from no cost at no time through the points, and on along the last of them.</summary>
    private static double CostPerMw((double Hours, double Cost)[] given, double hours)
    {
        (double Hours, double Cost)[] points = given[0].Hours == 0 ? given : [(0, 0), .. given];
        int next = Math.Clamp(points.Count(point => point.Hours < hours), 1, points.Length - 1);
        return Math.Max(
            0,
            double.Lerp(
                points[next - 1].Cost,
                points[next].Cost,
                (hours - points[next - 1].Hours) / (points[next].Hours - points[next - 1].Hours)
            )
        );
    }
}
