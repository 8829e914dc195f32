namespace Reliability.Core.Estimation.Search;

/// <summary>The states that a search found to shed load, by a key that a year can keep up as its components switch.</summary>
/// <remarks>Two states that share a key only cost a needless evaluation.</remarks>
internal sealed class StateFilter(StateSpace space, StateArchive archive)
{
    private readonly HashSet<ulong> failing = [.. archive.Failures.Select(visit => visit.State.Key)];

    /// <summary>The key after a switch. With nothing out it is 0.</summary>
    public ulong Switch(ulong key, int component, bool isDown) =>
        isDown ? key + space.Keys[component] : key - space.Keys[component];

    public bool Holds(ulong key) => failing.Contains(key);
}
