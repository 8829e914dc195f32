namespace Reliability.Core.Ways.Search;

/// <summary>Some buses that may be short of supply together.</summary>
/// <param name="Buses">The buses, in order.</param>
/// <param name="Island">If it is not null, the pocket is all the other buses of this island.</param>
internal sealed record Pocket(int[] Buses, int[]? Island = null)
{
    public int[] Members => Island is null ? Buses : [.. Island.Except(Buses)];
}
