using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Control;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Methods;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Capacity;

/// <summary>
/// Finds the root on a few years, and then on more and more, until its interval is within the tolerance.
/// </summary>
/// <remarks>
/// Every system has the same random numbers, so their differences are far more precise than their indices.
/// </remarks>
internal sealed class SimulatedSearch(StudyContext context, CapacityQuestion question, SearchRecord record)
{
    // The search starts once the target is known to this COV.
    private const double FirstCov = 0.1;
    private const int FewestRoughYears = 6;

    // The years aim this far past those that seem needed, and grow by no more than a factor at a time.
    private const double Overshoot = 1.2;
    private const double MostGrowth = 10;

    // Steps, as the question's scale times or over these.
    private const double FirstStepShare = 0.02;
    private const double RoughStepDivisor = 10;
    private const double SecondTryDivisor = 5;

    // The years are planned anew for the MW around a rough answer: at most so often, and to at least so many
    // tolerances.
    private const int MostPlans = 3;
    private const double LeastReach = 4;

    // A flat stretch is taken to be on target once it is known to be within this share of the target COV.
    private const double ShareOfCovAtTread = 0.5;

    // An answer whose years all differ by less than this has no sampling error.
    private const double NoiseMw = 1e-9;

    // The MW whose ways to fail the present years were planned for. At first there are none.
    private (double Least, double Most) planned = (double.MaxValue, double.MinValue);

    /// <summary>The answer on the most years that a whole search has had, or null if there is none.</summary>
    public CapacityAnswer? Answer { get; private set; }

    /// <summary>Returns the run of the system that sets the target, or that just meets the criterion.</summary>
    /// <exception cref="OperationCanceledException">The study was stopped before it had simulated a year.</exception>
    public async Task<StartedRun> RunAsync(SamplingMethod method, IAnalysis[] observed)
    {
        // Against a criterion there is no reference to train on, so a copper plate's answer stands in for it.
        double[] triesMw = question.Reference is null ? await RoughTriesAsync() : question.FirstTriesMw;
        StartedRun lead = await StartAsync(method, observed, triesMw);
        SequentialRun shown = await RefineAsync(lead.Run, triesMw);

        // The ways to fail of the system at the answer may be none of those at the first tries.
        for (int plans = 1; plans <= MostPlans && NeedsNewPlan(lead.Run); plans++)
        {
            CapacityAnswer rough = Answer!;
            double reachMw = ReachMw(rough);
            try
            {
                lead = await StartAsync(method, observed, [rough.Mw, InRange(rough.Mw + question.Direction * reachMw)]);
            }
            catch (OperationCanceledException)
            {
                break;
            }

            double plannedReachMw = plans < MostPlans ? reachMw : double.PositiveInfinity;
            planned = (rough.Mw - plannedReachMw, rough.Mw + plannedReachMw);
            shown = await RefineAsync(lead.Run, TriesAround(rough, reachMw / 2));
        }

        return lead with
        {
            Run = shown,
        };
    }

    /// <summary>What, if anything, ended the search early.</summary>
    public StopCause? StoppedBy(SequentialRun shown)
    {
        bool needsMoreYears = Answer switch
        {
            null => !shown.IsSettled,
            { IsFlat: true } => false,
            _ => Answer.HalfWidthMw > record.ToleranceMw(Answer) || !shown.IsSettled,
        };
        bool hitCap = needsMoreYears && context.Run.FixedYears is null;
        return context.Executor.Stop ?? (hitCap ? StopCause.MaxYears : null);
    }

    /// <summary>Starts a run whose years suit the family at some MW too, and takes it to a rough target.</summary>
    private async Task<StartedRun> StartAsync(SamplingMethod method, IAnalysis[] observed, double[] coveredMw)
    {
        IEnumerable<PowerSystem?> all = [question.Reference, .. coveredMw.Select(question.Family)];
        SimulatedSystem[] systems = [.. all.OfType<PowerSystem>().Select(one => context.Simulate(context.GridOf(one)))];
        StartedRun lead = await method.StartAsync(new(context, systems[0], observed) { Companions = systems[1..] });
        SequentialRun run = lead.Run;
        while (run.Years == 0 || (run.Indices.YearsNeeded(FirstCov) > run.Years && !run.MustEnd && !run.IsSettled))
        {
            await run.RoundAsync(cov: FirstCov);
            AdequacyResults.RequireYears(run);
        }

        return lead;
    }

    /// <summary>How far the true answer may lie from a rough one.</summary>
    private double ReachMw(CapacityAnswer rough)
    {
        double reachMw = Math.Max(2 * rough.HalfWidthMw, LeastReach * record.ToleranceMw(rough));
        return Math.Min(question.ScaleMw, reachMw);
    }

    private double InRange(double mw) => Math.Clamp(mw, question.RangeMw.Least, question.RangeMw.Most);

    private bool NeedsNewPlan(SequentialRun lead)
    {
        bool isOutside = Answer is not null && (Answer.Mw < planned.Least || Answer.Mw > planned.Most);
        return isOutside && lead.Watch is not null && !context.IsStopped;
    }

    private async Task<SequentialRun> RefineAsync(SequentialRun lead, double[] triesMw)
    {
        SequentialRun shown = lead;
        double stepMw = Math.Max(record.ToleranceMw(), FirstStepShare * question.ScaleMw);
        int years = RoughYears(lead);
        try
        {
            while (true)
            {
                shown = await SearchOnYearsOfAsync(lead, years, triesMw, stepMw);
                double wanted = context.Run.FixedYears ?? Math.Max(lead.Years, YearsWanted(years, shown));
                if (wanted <= years || years == context.Run.YearLimit || NeedsNewPlan(lead))
                    return shown;

                double next = context.Run.FixedYears ?? Math.Ceiling(Math.Min(Overshoot * wanted, MostGrowth * years));
                if (wanted > lead.Years && next > lead.Years)
                    await lead.RunToAsync((int)Math.Min(context.Run.YearLimit, next));

                if (Answer is not null && Answer.HasEnds)
                    (triesMw, stepMw) = NextTries(Answer, shareOfYears: (double)years / lead.Years);

                years = lead.Years;
            }
        }
        catch (OperationCanceledException)
        {
            // The last whole search stands.
            return shown;
        }
    }

    /// <summary>
    /// Finding the root takes many tries, so it is first done on no more years than a rough target needs.
    /// </summary>
    private static int RoughYears(SequentialRun lead)
    {
        double forFirstCov = lead.Years * Math.Pow(lead.Indices.Seen.WorstCov / FirstCov, 2);
        bool needsAll = lead.Job.Plan.IsPlain || lead.Years <= FewestRoughYears;
        return needsAll ? lead.Years : (int)Math.Clamp(forFirstCov, FewestRoughYears, lead.Years);
    }

    /// <summary>Where to look on more years, of which the answer had some share, and how near to the root.</summary>
    private (double[] TriesMw, double StepMw) NextTries(CapacityAnswer answer, double shareOfYears)
    {
        double toleranceMw = record.ToleranceMw(answer);
        double stepMw = Math.Max(toleranceMw, answer.HalfWidthMw * Math.Sqrt(shareOfYears));

        // The edges of a step or a tread stay where they are.
        bool endsAreEdges = answer.IsFlat || (question.MovesInSteps && answer.HalfWidthMw < toleranceMw);
        return endsAreEdges && !IsExact(answer)
            ? ([answer.LowMw, answer.HighMw], toleranceMw)
            : (TriesAround(answer, stepMw), stepMw);
    }

    private static double[] TriesAround(CapacityAnswer answer, double stepMw) =>
        IsExact(answer) ? [answer.Mw] : [answer.Mw - stepMw, answer.Mw + stepMw];

    private static bool IsExact(CapacityAnswer answer) => answer.ErrorsMw.All(error => Math.Abs(error) <= NoiseMw);

    /// <summary>Sets <see cref="Answer"/>, and returns the run whose indices the result would show.</summary>
    private async Task<SequentialRun> SearchOnYearsOfAsync(
        SequentialRun lead,
        int years,
        double[] triesMw,
        double stepMw
    )
    {
        Dictionary<double, SequentialRun> runs = [];
        IndexSample target = question.Reference is null ? new(question.Limit, []) : SampleOf(lead, years);
        Answer = await record.FindAsync(target, SampleAtAsync, triesMw, stepMw);
        return question.Reference is null && Answer is not null ? runs[Answer.Mw] : lead;

        async Task<IndexSample> SampleAtAsync(double mw)
        {
            runs[mw] = await RunLikeAsync(lead, years, mw);
            return SampleOf(runs[mw], years);
        }
    }

    /// <summary>
    /// Enough for the interval, which shrinks as the root of the years, and for the indices that are shown.
    /// </summary>
    private double YearsWanted(int years, SequentialRun shown)
    {
        double forInterval = Answer is null ? 0 : years * Math.Pow(WidthOverWanted(Answer), 2);
        bool hasNothingToShow = question.Reference is null && Answer is null;
        return Math.Max(forInterval, hasNothingToShow || shown.IsSettled ? 0 : shown.YearsNeeded);
    }

    /// <summary>
    /// A flat stretch leaves the interval all at once, when the years show on which side of the target it lies. So
    /// they go on until the two are known to be close.
    /// </summary>
    private double WidthOverWanted(CapacityAnswer answer) =>
        answer.IsFlat
            ? answer.MarginOfTread / (ShareOfCovAtTread * context.Run.Cov)
            : answer.HalfWidthMw / record.ToleranceMw(answer);

    private async Task<double[]> RoughTriesAsync()
    {
        RootSearch search = new(question, new(question.Limit, []), mw => Task.FromResult(OnCopperPlate(mw)));
        CapacityAnswer? rough = await search.FindAsync(
            question.FirstTriesMw,
            question.ScaleMw / RoughStepDivisor,
            toleranceMwAt: _ => question.ScaleMw
        );
        double firstMw = rough?.Mw ?? question.RangeMw.Start;

        // The network only adds risk, so the second try is on the safer side.
        double saferMw = firstMw - question.Direction * question.ScaleMw / SecondTryDivisor;
        return [firstMw, InRange(saferMw)];
    }

    private IndexSample OnCopperPlate(double mw)
    {
        ControlVariate copperPlate = new(context.GridOf(question.Family(mw)));
        return new(question.IndexOf(copperPlate.Mean), []);
    }

    /// <summary>The family's system at so many MW, through the first years of another run.</summary>
    /// <exception cref="OperationCanceledException">The study was stopped.</exception>
    private async Task<SequentialRun> RunLikeAsync(SequentialRun lead, int years, double mw)
    {
        Grid grid = context.GridOf(question.Family(mw));
        YearsJob job = lead.Job with { System = context.Simulate(grid), Plan = lead.Job.Plan.CarriedTo(grid) };

        // Where there is a reference, the result shows that, and needs no detail of these runs.
        if (question.Reference is not null)
            job = job with { SystemOnly = true, Analyses = [] };

        SequentialRun run = new(context, job, lead.Watch);
        if (!context.IsStopped)
            await run.RunToAsync(years, lead.Tally.WorkPerYear);
        return context.IsStopped ? throw new OperationCanceledException() : run;
    }

    private IndexSample SampleOf(SequentialRun run, int years)
    {
        double[] byYear = [.. run.Tally.ByYear!.Take(years).Select(year => question.IndexOf(year.Loss))];
        return new(byYear.Average(), run.Indices.IsComplete ? [] : byYear);
    }
}
