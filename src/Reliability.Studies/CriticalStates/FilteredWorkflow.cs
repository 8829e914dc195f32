using Reliability.Core.Simulation;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Runs;
using static System.FormattableString;

namespace Reliability.Studies.CriticalStates;

/// <summary>The adequacy study with a state filter: search for the states that fail, then simulate plain years that evaluate only those.</summary>
internal static class FilteredWorkflow
{
    public static async Task<PairableResult> RunAsync(StudyContext context)
    {
        if (context.KeepsYears)
            throw new InvalidStudyException([
                new(
                    "setting stateFilter: a sweep cannot use it, since the difference of two lower bounds bounds nothing."
                ),
            ]);
        SearchRun search = new(context);
        await search.FinishAsync(isTraining: true);
        SequentialRun run = new(
            context,
            new(search.Engine, SamplingPlan.Plain(search.Engine.Grid))
            {
                Filter = new(search.Space, search.Archive),
                Analyses = Observations.WhenAndWhy,
            }
        );
        await run.FinishAsync();

        StudyResult result = AdequacyWorkflow.Summarise(context.Study, run, run.StoppedBy);
        string warning =
            Invariant(
                $"These indices, LOLD apart, are lower bounds: the state filter skipped all but the {search.Archive.Failures.Count()} failing states among the {search.Archive.Count} searched. "
            )
            + Invariant(
                $"The unsearched states could add up to {search.Archive.UnvisitedProbability:G3} to LOLP, which no error or upper bound here allows for. A criterion can be shown breached, but not met."
            );
        return new(
            result with
            {
                LowerBound = true,
                Criteria = [.. result.Criteria.Where(verdict => !verdict.Met)],
                Warnings = [warning, .. result.Warnings],
            }
        );
    }
}
