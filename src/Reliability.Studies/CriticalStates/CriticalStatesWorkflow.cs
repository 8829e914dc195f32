using Reliability.Core.Estimation.Search;
using Reliability.Core.Model;
using Reliability.Studies.Definition;
using Reliability.Studies.Results;
using Reliability.Studies.Runs;

namespace Reliability.Studies.CriticalStates;

/// <summary>The critical-states study: search, rank the failures, and state the bounds.</summary>
internal sealed class CriticalStatesWorkflow(StudyContext context, StateSearchOptions options)
{
    // Sheds are ranked to so many decimals, so that the solver's noise does not put a state ahead of a likelier one.
    private const int DecimalsOfShed = 6;

    private readonly StateSearchRun run = new(context, options);
    private readonly string[] names = NamesOfComponents(context.Case.Grid);
    private readonly double hoursPerYear = context.Case.Grid.HoursPerYear;

    public async Task<CriticalStatesResult> RunAsync()
    {
        await run.FinishAsync(isTraining: false);
        StateArchive archive = run.Archive;
        StopCause? stoppedBy = run.IsDone ? null : context.Executor.Stop;
        if (archive.Count == 0 && stoppedBy == StopCause.User)
            throw new OperationCanceledException("The search was stopped before it had evaluated a state.");

        Study study = context.Study;
        double unvisited = archive.UnvisitedProbability;
        ProvenRange lolp = new(Math.Min(1, archive.Lolp), Math.Min(1, archive.Lolp + unvisited));
        ProvenRange epnsMw = new(archive.EpnsMw, archive.EpnsMw + unvisited * run.MeanLoadMw);
        return new()
        {
            Name = study.Name,
            Search = options.Search,
            Complete = archive.IsComplete,
            StoppedBy = stoppedBy,
            States = archive.Count,
            FailingStates = archive.Failures.Count(),
            Evaluations = archive.Evaluations,
            UnvisitedProbability = unvisited,
            HoursPerYear = hoursPerYear,
            Lolp = lolp,
            LoleHoursPerYear = new(lolp.Low * hoursPerYear, lolp.High * hoursPerYear),
            EensMwhPerYear = new(epnsMw.Low * hoursPerYear, epnsMw.High * hoursPerYear),
            MostProbable = RankedBy(visit => visit.State.LogProbability),
            MostEnergy = RankedBy(visit => visit.EpnsMw),
            MostShed = RankedBy(visit => Math.Round(visit.Risk.MostShedMw, DecimalsOfShed)),
            Warnings = [.. study.Warnings, .. Warnings(stoppedBy)],
            Settings = study.Settings,
            EngineVersion = EngineVersion.Current,
            InputHash = InputHash.Of(study.System),
        };
    }

    /// <summary>Each component's label, with its kind if another has the same label.</summary>
    private static string[] NamesOfComponents(Grid grid)
    {
        Dictionary<string, int> uses = new(grid.Components.CountBy(component => component.Label));
        return [.. grid.Components.Select(NameOf)];

        string NameOf(Component component) =>
            uses[component.Label] > 1 ? $"{component.Kind.Word()} {component.Label}" : component.Label;
    }

    private string[] NamesOut(VisitedState visit) =>
        [.. visit.State.Down.Order().Select(component => names[component])];

    private CriticalState[] RankedBy(Func<VisitedState, double> score)
    {
        IEnumerable<VisitedState> ranked = run
            .Archive.Failures.OrderByDescending(score)
            .ThenByDescending(visit => visit.State.LogProbability);
        return [.. ranked.Take(options.Top).Select(Describe)];
    }

    private CriticalState Describe(VisitedState visit) =>
        new()
        {
            Out = NamesOut(visit),
            Combinations = Math.Min(double.MaxValue, run.Space.Combinations(visit.State)),
            Probability = visit.State.Probability,
            ShedMw = visit.Risk.MostShedMw,
            LoleHoursPerYear = visit.Lolp * hoursPerYear,
            EensMwhPerYear = visit.EpnsMw * hoursPerYear,
        };

    private IEnumerable<string> Warnings(StopCause? stoppedBy)
    {
        StateArchive archive = run.Archive;
        if (stoppedBy is not null)
        {
            string ended = stoppedBy == StopCause.User ? "was stopped" : "reached its time limit";
            yield return $"The search {ended} after {archive.Count} states. The bounds still hold.";
        }
        else if (!run.IsDone)
        {
            yield return $"The swarms ran dry after {archive.Count} of the {run.Budget} states allowed: "
                + "they kept to states that were known, or too improbable to evaluate.";
        }

        if (archive.UnvisitedProbability > archive.Lolp)
        {
            yield return "The unvisited states could hold more of LOLP than the visited ones do, "
                + "so states that matter may be missing. "
                + "Raise maxStates, try another stateSearch, or estimate the indices with an adequacy study.";
        }

        VisitedState[] unsolvable = [.. archive.Failures.Where(visit => visit.Risk.IsUnsolvable)];
        if (unsolvable.MaxBy(visit => visit.State.LogProbability) is VisitedState likeliest)
        {
            yield return $"{unsolvable.Length} of the failing states have no AC solution in some hour. "
                + "Buses are then disconnected, and their load counts as lost. "
                + $"The likeliest has {string.Join(", ", NamesOut(likeliest).DefaultIfEmpty("nothing"))} out.";
        }

        if (!context.Study.Criteria.IsEmpty)
            yield return "The study's criteria are judged only by an adequacy study.";
    }
}
