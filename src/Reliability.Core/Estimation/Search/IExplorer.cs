namespace Reliability.Core.Estimation.Search;

/// <summary>A way to choose which states to evaluate.</summary>
internal interface IExplorer
{
    /// <summary>The states for the next round, repeats allowed. The archive holds what came of the last.</summary>
    IReadOnlyList<PooledState> Propose(StateArchive archive);
}
