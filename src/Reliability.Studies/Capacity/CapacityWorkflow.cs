using Reliability.Core.Estimation.Control;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Methods;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Capacity;

/// <summary>A search for MW: find the root on a few years, then on more and more, until its interval is within the tolerance.</summary>
/// <remarks>Every scenario has the same random numbers, so their differences are far more precise than their indices.</remarks>
internal sealed class CapacityWorkflow(StudyContext context)
{
    // The search starts once the target is known to this COV.
    private const double FirstCov = 0.1;
    private const double MostGrowth = 10;

    private readonly CapacityQuestion question = CapacityQuestion.Of(context.Study);
    private readonly Metric metric = CapacityQuestion.MetricOf(context.Study);
    private readonly SortedList<double, IndexSample> points = [];
    private double targetMean;

    private double[] FirstTries => [question.RangeMw.Start, question.RangeMw.Start + question.ScaleMw];

    public async Task<PairableResult> RunAsync()
    {
        MethodChoice choice = new(context, context.GridOf(context.Study.Scaled()));
        (StudyResult result, Root? root, Loss[] errors) = choice.IsExact()
            ? await ConvolveAsync()
            : await SimulateAsync(choice);
        double toleranceMw = ToleranceMw(root);
        CapacityValue? value = root?.Value;
        return new(
            result with
            {
                MethodReason = choice.Reason,
                Converged = result.Converged && root is { IsFlat: false } && root.HalfWidthMw <= toleranceMw,
                ElccMw = context.Settings.Measure == Measure.Elcc ? value : null,
                EfcMw = context.Settings.Measure == Measure.Efc ? value : null,
                PeakLoadMw = context.Settings.Measure == Measure.PeakLoad ? value : null,
                FirmMw = context.Settings.Measure == Measure.FirmCapacity ? value : null,
                Search = new(
                    context.Settings.Measure!.Value,
                    metric,
                    targetMean,
                    toleranceMw,
                    [
                        .. points.Select(point => new SearchPoint(
                            point.Key,
                            new(point.Value.Mean, point.Value.StandardError)
                        )),
                    ]
                ),
                Warnings = [.. result.Warnings, .. Doubts(root, toleranceMw, result.StoppedBy)],
            }
        )
        {
            LossErrors = errors,
            CapacityErrors = root?.Errors ?? [],
        };
    }

    private async Task<(StudyResult, Root?, Loss[])> ConvolveAsync()
    {
        IndexSample target = question.Reference is null ? new(question.Limit, []) : Exact(question.Reference);
        Root? root = await SearchAsync(
            target,
            mw => Task.FromResult(Exact(question.Family(mw))),
            FirstTries,
            ToleranceMw(null) / 8
        );
        return (
            AdequacyWorkflow.Convolve(
                context.Study,
                context.GridOf(question.Reference ?? question.Family(root?.Value.Value ?? question.RangeMw.Start))
            ),
            root,
            []
        );

        IndexSample Exact(PowerSystem system)
        {
            AdequacyIndices indices = new ExactIndices(context.GridOf(system)).Compute().Indices.System;
            return new((metric == Metric.Lole ? indices.LoleHoursPerYear : indices.EensMwhPerYear).Value, []);
        }
    }

    private async Task<(StudyResult, Root?, Loss[])> SimulateAsync(MethodChoice choice)
    {
        // Against a criterion there is no reference to train on, so a copper plate's answer stands in for it.
        double[] tries = question.Reference is null ? await RoughTriesAsync() : FirstTries;
        SequentialRun lead = await choice.StartAsync(
            context.EngineOf(context.GridOf(question.Reference ?? question.Family(tries[0])))
        );
        while (
            lead.Tally.Years == 0
            || lead.Indices.YearsNeeded(FirstCov) > lead.Tally.Years
                && lead.Tally.Years < lead.Limit
                && context.Executor.Stop is null
        )
        {
            await lead.RoundAsync(cov: FirstCov);
            if (lead.Tally.Years == 0)
                throw new OperationCanceledException("The study was stopped before it had simulated a year.");
        }

        (Root? root, SequentialRun shown) = (null, lead);
        try
        {
            for (double stepMw = Math.Max(ToleranceMw(null), 0.02 * question.ScaleMw); ; )
            {
                Dictionary<double, SequentialRun> runs = [];
                int years = lead.Tally.Years;
                root = await SearchAsync(
                    question.Reference is null ? new(question.Limit, []) : SampleOf(lead),
                    async mw => SampleOf(runs[mw] = await RunLikeAsync(lead, mw)),
                    tries,
                    stepMw
                );
                shown = question.Reference is null && root is not null ? runs[root.Value.Value] : lead;

                double needed = root is null or { IsFlat: true }
                    ? 0
                    : years * Math.Pow(root.HalfWidthMw / ToleranceMw(root), 2);
                double wanted = context.Settings.Years
                    ?? Math.Max(needed, question.Reference is null && root is null ? 0 : shown.YearsNeeded);
                if (wanted <= years || years == lead.Limit)
                    break;
                await lead.RunToAsync(
                    (int)
                        Math.Min(
                            lead.Limit,
                            context.Settings.Years ?? Math.Ceiling(Math.Min(1.2 * wanted, MostGrowth * years))
                        )
                );
                if (root is { IsFlat: false })
                {
                    stepMw = Math.Max(
                        ToleranceMw(root),
                        root.HalfWidthMw * Math.Sqrt((double)years / lead.Tally.Years)
                    );
                    tries = root.Errors.Any(error => Math.Abs(error) > 1e-9)
                        ? [root.Value.Value - stepMw, root.Value.Value + stepMw]
                        : [root.Value.Value];
                }
            }
        }
        catch (OperationCanceledException)
        {
            // The last whole search stands.
        }

        bool isShort =
            root is { IsFlat: false } && (root.HalfWidthMw > ToleranceMw(root) || !shown.IsConverged)
            || root is null && !shown.IsConverged;
        StopCause? stoppedBy = context.Executor.Stop
            ?? (isShort && context.Settings.Years is null ? StopCause.MaxYears : null);
        return (
            AdequacyWorkflow.Summarise(context.Study, shown, stoppedBy),
            root,
            PairableResult.ErrorsOf(shown.Tally, shown.Job.Plan.Strata)
        );
    }

    private async Task<double[]> RoughTriesAsync()
    {
        RootSearch search = new(question, new(question.Limit, []), mw =>
            Task.FromResult(new IndexSample(Of(new ControlVariate(context.GridOf(question.Family(mw))).Mean), []))
        );
        double mw = (await search.FindAsync(FirstTries, question.ScaleMw / 10, question.ScaleMw))?.Value.Value
            ?? question.RangeMw.Start;
        return
        [
            mw,
            Math.Clamp(mw - question.Direction * question.ScaleMw / 5, question.RangeMw.Least, question.RangeMw.Most),
        ];
    }

    /// <summary>The family's system at so many MW, through the same years as another run.</summary>
    /// <exception cref="OperationCanceledException">The study was stopped.</exception>
    private async Task<SequentialRun> RunLikeAsync(SequentialRun lead, double mw)
    {
        Grid grid = context.GridOf(question.Family(mw));
        YearsJob job = lead.Job with
        {
            Engine = context.EngineOf(grid),
            Plan = lead.Job.Plan.Carry(lead.Job.Engine.Grid, grid),
        };
        SequentialRun run = new(
            context,
            question.Reference is null ? job : job with { SystemOnly = true, Analyses = Observations.None }
        );
        if (context.Executor.Stop is null)
            await run.RunToAsync(lead.Tally.Years, lead.Tally.WorkPerYear);
        return context.Executor.Stop is null ? run : throw new OperationCanceledException();
    }

    private async Task<Root?> SearchAsync(
        IndexSample target,
        Func<double, Task<IndexSample>> sampleAt,
        double[] tries,
        double stepMw
    )
    {
        targetMean = target.Mean;
        if (target.Mean <= 0)
            return null;
        RootSearch search = new(question, target, sampleAt);
        Root? root = await search.FindAsync(tries, stepMw, ToleranceMw(null));
        foreach ((double mw, IndexSample sample) in search.Points)
            points[mw] = sample;
        return root;
    }

    /// <summary>By default, 1 % of a resource's worth but no less than 0.05 % of the peak load, and no more than 5 % of its nameplate.</summary>
    private double ToleranceMw(Root? root) =>
        context.Settings.ToleranceMw
        ?? (
            question.Reference is null
                ? 0.001 * question.PeakMw
                : Math.Min(
                    0.05 * question.ScaleMw,
                    Math.Max(0.01 * Math.Abs(root?.Value.Value ?? 0), 0.0005 * question.PeakMw)
                )
        );

    private IndexSample SampleOf(SequentialRun run)
    {
        double[] byYear = [.. run.Tally.ByYear!.Select(year => Of(year.Loss))];
        return new(byYear.Average(), byYear);
    }

    private double Of(Loss loss) => metric == Metric.Lole ? loss.Hours : loss.EnergyMwh;

    private IEnumerable<string> Doubts(Root? root, double toleranceMw, StopCause? stoppedBy)
    {
        string index = metric.ToString().ToUpperInvariant();
        if (root is null)
        {
            yield return stoppedBy is StopCause.User or StopCause.MaxTime
                ? "The search was stopped before it had an answer."
            : targetMean <= 0
                ? $"There is no answer: the system that sets the target lost no load, so its {index} is flat at 0. Raise the load, or run more years."
            : $"There is no answer: the search could not bracket it. {index} does not cross {targetMean:G4} between {points.Keys[0]:G4} and {points.Keys[^1]:G4} MW.";
        }
        else if (root.IsFlat)
        {
            yield return $"{index} is flat from about {root.Value.Low:G4} to {root.Value.High:G4} MW, so any value there holds it.{(metric == Metric.Lole ? " The metric eens may tell them apart." : "")}";
        }
        else if (root.HalfWidthMw > toleranceMw)
        {
            yield return $"The interval is ±{root.HalfWidthMw:G2} MW, and the tolerance ±{toleranceMw:G2} MW. Four times the years would halve it.";
        }
    }
}
