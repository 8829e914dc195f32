using Reliability.Core.Model;

namespace Reliability.Core.Sampling.Windows;

/// <summary>One component's parts in the ways of a <see cref="WindowMixture"/>.</summary>
/// <param name="ForcedIn">The ways that need it down.</param>
/// <param name="MemberOf">The ways from which it takes some MW.</param>
internal sealed record WayParts(int[] ForcedIn, (int Way, Exposure Exposure)[] MemberOf)
{
    /// <summary>The ways in which it has either part.</summary>
    public int[] Ways { get; } = [.. ForcedIn.Union(MemberOf.Select(part => part.Way))];

    public static WayParts[] OfEachComponent(Grid grid, WayOutages[] ways)
    {
        List<int>[] forcedIn = [.. grid.Components.Select(_ => new List<int>())];
        List<(int, Exposure)>[] memberOf = [.. grid.Components.Select(_ => new List<(int, Exposure)>())];
        foreach ((int way, WayOutages outages) in ways.Index())
        {
            foreach (int forced in outages.Forced)
                forcedIn[forced].Add(way);
            foreach (Exposure member in outages.Members)
                memberOf[member.Component].Add((way, member));
        }

        return [.. forcedIn.Zip(memberOf, (forced, member) => new WayParts([.. forced], [.. member]))];
    }
}
