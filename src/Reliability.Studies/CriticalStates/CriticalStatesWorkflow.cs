using Reliability.Core.Estimation.Search;
using Reliability.Core.Model;
using Reliability.Studies.Runs;

namespace Reliability.Studies.CriticalStates;

/// <summary>The critical-states study: search, rank the failures, and state the bounds.</summary>
internal static class CriticalStatesWorkflow
{
    private const int DefaultTop = 10;

    public static async Task<CriticalStatesResult> RunAsync(StudyContext context)
    {
        SearchRun run = new(context);
        await run.FinishAsync(isTraining: false);
        (Study study, Grid grid, StateArchive archive) = (context.Study, run.Engine.Grid, run.Archive);
        StopCause? stoppedBy = run.IsDone ? null : context.Executor.Stop;
        if (archive.Count == 0 && stoppedBy == StopCause.User)
            throw new OperationCanceledException("The search was stopped before it had evaluated a state.");

        double hours = grid.HoursPerYear,
            unvisited = archive.UnvisitedProbability;
        ProvenRange lolp = new(Math.Min(1, archive.Lolp), Math.Min(1, archive.Lolp + unvisited));
        string[] names = Names(grid);
        return new()
        {
            Name = study.Name,
            Search = run.Search,
            Complete = archive.IsComplete,
            StoppedBy = stoppedBy,
            States = archive.Count,
            FailingStates = archive.Failures.Count(),
            Evaluations = archive.Evaluations,
            UnvisitedProbability = unvisited,
            HoursPerYear = hours,
            Lolp = lolp,
            LoleHoursPerYear = new(lolp.Low * hours, lolp.High * hours),
            EensMwhPerYear = new(archive.EpnsMw * hours, (archive.EpnsMw + unvisited * run.MeanLoadMw) * hours),
            MostProbable = Ranked(visit => visit.State.LogProbability),
            MostEnergy = Ranked(visit => visit.EpnsMw),

            // Rounded, so that the solver's noise does not put a state ahead of a likelier one that sheds the same.
            MostShed = Ranked(visit => Math.Round(visit.Risk.MostShedMw, 6)),
            Warnings = [.. study.Warnings, .. Warnings(run, study, stoppedBy)],
            Settings = study.Settings,
            EngineVersion = StudyRunner.EngineVersion,
            InputHash = InputHash.Of(study.System),
        };

        CriticalState[] Ranked(Func<Visit, double> score) =>
            [
                .. archive
                    .Failures.OrderByDescending(score)
                    .ThenByDescending(visit => visit.State.LogProbability)
                    .Take(study.Settings.Top ?? DefaultTop)
                    .Select(visit => new CriticalState
                    {
                        Out = [.. visit.State.Down.Order().Select(component => names[component])],
                        Combinations = Math.Min(double.MaxValue, run.Space.Combinations(visit.State)),
                        Probability = visit.State.Probability,
                        ShedMw = visit.Risk.MostShedMw,
                        LoleHoursPerYear = visit.Lolp * hours,
                        EensMwhPerYear = visit.EpnsMw * hours,
                    }),
            ];
    }

    /// <summary>Each component's id, with its kind if another has the same id.</summary>
    private static string[] Names(Grid grid)
    {
        Dictionary<string, int> uses = new(grid.Components.CountBy(component => component.Label));
        return
        [
            .. grid.Components.Select(component =>
                uses[component.Label] > 1 ? $"{component.Kind.Word()} {component.Label}" : component.Label
            ),
        ];
    }

    private static IEnumerable<string> Warnings(SearchRun run, Study study, StopCause? stoppedBy)
    {
        StateArchive archive = run.Archive;
        if (stoppedBy is not null)
            yield return $"The search {(stoppedBy == StopCause.User ? "was stopped" : "reached its time limit")} after {archive.Count} states. The bounds still hold.";
        else if (!run.IsDone)
            yield return $"The swarms ran dry after {archive.Count} of the {run.Budget} states allowed: they kept to states that were known, or too improbable to evaluate.";
        if (archive.UnvisitedProbability > archive.Lolp)
            yield return "The unvisited states could hold more of LOLP than the visited ones do, so states that matter may be missing. Raise maxStates, try another stateSearch, or estimate the indices with an adequacy study.";
        if (
            archive
                .Failures.Where(visit => visit.Risk.IsUnsolvable)
                .OrderByDescending(visit => visit.State.LogProbability)
                .ToArray()
            is [Visit likeliest, ..] unsolvable
        )
        {
            string[] names = Names(run.Engine.Grid);
            yield return $"{unsolvable.Length} of the failing states have no AC solution in some hour. Buses are then disconnected, and their load counts as lost. "
                + $"The likeliest has {string.Join(", ", likeliest.State.Down.Order().Select(component => names[component]).DefaultIfEmpty("nothing"))} out.";
        }
        if (!study.Criteria.IsEmpty)
            yield return "The study's criteria are judged only by an adequacy study.";
    }
}
