using Reliability.Core.Dispatch;

namespace Reliability.Core.Simulation;

/// <summary>What the loop and the observers of one block of years share. It belongs to one thread.</summary>
internal sealed class BlockWorkspace : IDisposable
{
    private readonly SimulatedSystem system;
    private readonly List<StateEvaluator> borrowed = [];

    public BlockWorkspace(SimulatedSystem system, YearsTally tally)
    {
        this.system = system;
        Tally = tally;
        Evaluator = BorrowEvaluator();
        IsDown = new bool[system.Grid.Components.Length];
    }

    public YearsTally Tally { get; }

    /// <summary>It follows the simulated state. An observer may read it, but must not change it.</summary>
    public StateEvaluator Evaluator { get; }

    /// <summary>Whether each component is down. An observer must not change it.</summary>
    public bool[] IsDown { get; }

    /// <summary>The components that are down. They are listed only once an observer has asked for that.</summary>
    public List<int>? Outages { get; private set; }

    /// <summary>Has the loop keep a list of the components that are down, and returns that list.</summary>
    public List<int> TraceOutages() => Outages ??= [];

    /// <summary>A further evaluator, on which an observer can try states of its own until the block ends.</summary>
    public StateEvaluator BorrowEvaluator()
    {
        borrowed.Add(system.BorrowEvaluator());
        return borrowed[^1];
    }

    public void Dispose()
    {
        while (borrowed.Count > 0)
        {
            system.GiveBack(borrowed[^1]);
            borrowed.RemoveAt(borrowed.Count - 1);
        }
    }
}
