namespace Reliability.Core.Estimation.Search;

/// <summary>A way to choose which states a search evaluates.</summary>
internal interface IExplorer
{
    /// <summary>The states for the next round, which may repeat. The archive holds what the last round found.</summary>
    IReadOnlyList<PooledState> Propose(StateArchive archive);
}
