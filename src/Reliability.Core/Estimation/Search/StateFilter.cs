namespace Reliability.Core.Estimation.Search;

/// <summary>
/// The states that a search found to shed load. They are looked up by a key, which a simulated year can keep up to date
/// as its components switch.
/// </summary>
/// <remarks>Two states that share a key only cost a needless evaluation.</remarks>
internal sealed class StateFilter(StateSpace space, StateArchive archive)
{
    private readonly HashSet<ulong> failingKeys = [.. archive.Failures.Select(visit => visit.State.Key)];

    /// <summary>The key after a component fails or is repaired. With nothing out, the key is 0.</summary>
    public ulong Switch(ulong key, int component, bool isDown) =>
        isDown ? key + space.Keys[component] : key - space.Keys[component];

    public bool IsKnownToFail(ulong key) => failingKeys.Contains(key);
}
