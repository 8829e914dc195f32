using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Search;
using Reliability.Core.Numerics;
using Reliability.Studies.Execution;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;

namespace Reliability.Studies.CriticalStates;

/// <summary>
/// The search that every explorer shares. In rounds, it evaluates whatever is proposed and not yet known, until the
/// budget is spent.
/// </summary>
internal sealed class StateSearchRun
{
    // Several swarms share the archive, so that a round is worth sending to an executor.
    private const int Swarms = 10;

    // The swarms have run dry after so many rounds with nothing new, or so many proposals for each state of the budget.
    private const int MostIdleRounds = 50;
    private const int MostProposalsPerState = 20;

    // The default budget is what this much work buys, within these limits.
    private const double DefaultWork = 2e10;
    private const int LeastDefaultStates = 200;
    private const int MostDefaultStates = 50_000;

    private readonly StudyContext context;
    private readonly StateSearch search;
    private readonly LoadLevels[] periods;
    private readonly double workPerState;

    /// <exception cref="InvalidStudyException">What a state sheds would depend on the past.</exception>
    public StateSearchRun(StudyContext context, StateSearchOptions options)
    {
        options.MustHold(context.Case);
        INetworkModel network = context.Simulated.Network;
        this.context = context;
        search = options.Search;
        periods = LoadLevels.AllOf(network);
        workPerState = periods.Sum(period => (double)period.LikelyEvaluations) * network.Forecast.PerState;
        Space = new(network.Grid);
        Archive = new(Space);
        Budget = options.MaxStates
            ?? (int)Math.Clamp(DefaultWork / workPerState, LeastDefaultStates, MostDefaultStates);
    }

    public StateSpace Space { get; }

    public StateArchive Archive { get; }

    /// <summary>The most states to evaluate.</summary>
    public int Budget { get; }

    public bool IsDone => Archive.Count == Budget || Archive.IsComplete;

    public double MeanLoadMw => periods.Sum(period => period.MeanLoadMw);

    /// <param name="isTraining">
    /// Whether the search only prepares a simulation, which must keep its share of any time limit.
    /// </param>
    public async Task FinishAsync(bool isTraining)
    {
        IExplorer[] explorers = Explorers();
        long proposalsLeft = (long)MostProposalsPerState * Budget;
        int idleRounds = 0;
        while (!IsDone && !context.IsStopped && idleRounds < MostIdleRounds && proposalsLeft > 0)
        {
            context.Progress?.Report(new() { Stage = StudyStage.Searching, States = Archive.Count });
            PooledState[] proposed = [.. explorers.SelectMany(explorer => explorer.Propose(Archive))];
            int assessed = await AssessNewAsync(proposed, isTraining);
            idleRounds = assessed == 0 ? idleRounds + 1 : 0;
            proposalsLeft -= proposed.Length;
        }
    }

    /// <summary>Adds a round to the archive, and returns how many states it had.</summary>
    private async Task<int> AssessNewAsync(PooledState[] proposed, bool isTraining)
    {
        IEnumerable<PooledState> unknown = proposed.Distinct().Where(state => Archive.Find(state) is null);
        PooledState[] fresh = [.. unknown.Take(Budget - Archive.Count)];
        AssessmentJob job = new(context.Simulated, periods, fresh);
        Batch<Assessments> batch = new(job, First: 0, fresh.Length, workPerState) { IsTraining = isTraining };

        Assessments found = await context.Executor.RunAsync(batch);
        Archive.AddRound(found.Items.Select(item => (fresh[item.Item], item.Risk)));
        return found.Items.Count;
    }

    private IExplorer[] Explorers()
    {
        ulong parent = context.Simulated.Key("swarms");
        IEnumerable<ulong> keys = Enumerable.Range(0, Swarms).Select(swarm => RandomStream.Child(parent, (ulong)swarm));
        return search switch
        {
            StateSearch.BinarySwarm => [.. keys.Select(key => new BinarySwarm(Space, key))],
            StateSearch.Epso => [.. keys.Select(key => new EvolutionarySwarm(Space, key))],
            _ => [new OrderedEnumeration(Space)],
        };
    }
}
