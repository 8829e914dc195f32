using Reliability.Core.Estimation.Search;
using Reliability.Core.Sampling;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;
using static System.FormattableString;

namespace Reliability.Studies.CriticalStates;

/// <summary>
/// The adequacy study with a state filter: search for the states that fail, and then simulate plain years that evaluate
/// only those.
/// </summary>
internal static class FilteredWorkflow
{
    public static async Task<PairableResult> RunAsync(
        StudyContext context,
        AdequacyOptions adequacy,
        StateSearchOptions options
    )
    {
        const string NoSweep = "a sweep cannot use it, since the difference of two lower bounds bounds nothing.";
        if (context.IsPaired)
            throw new InvalidStudyException([new($"setting stateFilter: {NoSweep}")]);
        Histories.Drawing.MustHold(context.Case);

        StateSearchRun search = new(context, options);
        await search.FinishAsync(isTraining: true);

        FilteredYears plan = new(Mixture.Plain(context.Case.Grid), new(search.Space, search.Archive));
        SequentialRun run = new(context, new(context.Simulated, plan) { Analyses = adequacy.Observed });
        await run.FinishAsync();

        StudyResult result = new AdequacyResults(context, adequacy.Analyses).OfRun(
            new(run, Method.Plain),
            run.StoppedBy
        );
        StudyResult bounds = result with
        {
            LowerBound = true,
            Criteria = [.. result.Criteria.Where(verdict => !verdict.Met)],
            Warnings = [Warning(search.Archive), .. result.Warnings],
        };
        return new(bounds);
    }

    private static string Warning(StateArchive archive) =>
        "These indices, LOLD apart, are lower bounds: the state filter skipped all but the "
        + Invariant($"{archive.Failures.Count()} failing states among the {archive.Count} searched. ")
        + Invariant($"The unsearched states could add up to {archive.UnvisitedProbability:G3} to LOLP, ")
        + "which no error or upper bound here allows for. A criterion can be shown breached, but not met.";
}
