using Reliability.Core.Estimation.Search;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;

namespace Reliability.Studies.CriticalStates;

/// <summary>The search that every explorer shares: in rounds, evaluate whatever is proposed and not yet known, until the budget is spent.</summary>
internal sealed class SearchRun
{
    // Several swarms share the archive, so that a round is worth sending to an executor.
    private const int Swarms = 10;

    // A swarm has run dry after so many rounds with nothing new, or once it has proposed so many states for each of the budget.
    private const int MostIdleRounds = 50,
        MostProposalsPerState = 20;

    // The default budget is what this much work buys, within these limits.
    private const double DefaultWork = 2e10;
    private const int LeastDefaultStates = 200,
        MostDefaultStates = 50_000;

    private readonly StudyContext context;
    private readonly LoadLevels[] periods;
    private readonly double workPerState;

    /// <exception cref="InvalidStudyException">What a state sheds would depend on the past.</exception>
    public SearchRun(StudyContext context)
    {
        Grid grid = context.GridOf(context.Study.Scaled());
        if (grid.HasMemory)
        {
            string ids = string.Join(
                ',',
                grid.TimeLimited.Select(resource => resource.Id).Concat(grid.Stores.Select(store => store.Id))
            );
            throw new InvalidStudyException([
                new(
                    "A search of states cannot hold stores or time-limited resources, since what they can give depends on what came before. "
                        + $"This system has {ids}. Add none, and leave out its own with the setting without."
                ),
            ]);
        }
        bool isLinear = context.Settings.Network is NetworkModel.Dc or NetworkModel.CopperPlate;
        (this.context, Engine, Space, periods) = (
            context,
            context.EngineOf(grid),
            new(grid),
            LoadLevels.AllOf(grid, isLinear)
        );
        Archive = new(Space);
        workPerState =
            periods.Sum(period => (double)period.LikelyEvaluations)
            * (Engine.Ac?.LikelyWork(0.2) ?? (Engine.HasNetwork ? 20.0 * (grid.Buses.Length + grid.Lines.Length) : 50));
        Budget = context.Settings.MaxStates
            ?? (int)Math.Clamp(DefaultWork / workPerState, LeastDefaultStates, MostDefaultStates);
    }

    public SimulatedSystem Engine { get; }

    public StateSpace Space { get; }

    public StateArchive Archive { get; }

    /// <summary>The most states to evaluate.</summary>
    public int Budget { get; }

    public StateSearch Search => context.Settings.StateSearch ?? StateSearch.Ordered;

    public bool IsDone => Archive.Count == Budget || Archive.IsComplete;

    public double MeanLoadMw => periods.Sum(period => period.MeanLoadMw);

    /// <param name="isTraining">Whether the search only prepares a simulation, which must keep its share of any time limit.</param>
    public async Task FinishAsync(bool isTraining)
    {
        IExplorer[] explorers = Explorers();
        long proposalsLeft = (long)MostProposalsPerState * Budget;
        for (int idle = 0; !IsDone && idle < MostIdleRounds && proposalsLeft > 0 && context.Executor.Stop is null; )
        {
            context.Progress?.Report(new() { Stage = StudyStage.Searching, States = Archive.Count });
            PooledState[] proposed = [.. explorers.SelectMany(explorer => explorer.Propose(Archive))];
            PooledState[] fresh =
            [
                .. proposed.Distinct().Where(state => Archive.Find(state) is null).Take(Budget - Archive.Count),
            ];
            Assessments found = await context.Executor.RunAsync(
                new Batch<Assessments>(new AssessmentJob(Engine, periods, fresh), 0, fresh.Length, workPerState)
                {
                    IsTraining = isTraining,
                }
            );
            Archive.AddRound(found.Items.Select(item => (fresh[item.Item], item.Risk)));
            (idle, proposalsLeft) = (found.Items.Count == 0 ? idle + 1 : 0, proposalsLeft - proposed.Length);
        }
    }

    private IExplorer[] Explorers()
    {
        IEnumerable<ulong> keys = Enumerable
            .Range(0, Swarms)
            .Select(swarm => RandomStream.Child(Engine.Key("swarms"), (ulong)swarm));
        return Search switch
        {
            StateSearch.BinarySwarm => [.. keys.Select(key => new BinarySwarm(Space, key))],
            StateSearch.Epso => [.. keys.Select(key => new EvolutionarySwarm(Space, key))],
            _ => [new OrderedEnumeration(Space)],
        };
    }
}
