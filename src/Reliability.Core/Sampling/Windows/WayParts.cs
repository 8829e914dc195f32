using Reliability.Core.Model;

namespace Reliability.Core.Sampling.Windows;

/// <summary>One component's parts in the ways of a <see cref="WindowMixture"/>.</summary>
/// <param name="ForcedIn">The ways that need it down.</param>
/// <param name="MemberOf">The ways from which it takes some MW.</param>
internal sealed record WayParts(List<int> ForcedIn, List<(int Way, Exposure Exposure)> MemberOf)
{
    public static WayParts[] OfEachComponent(Grid grid, WayOutages[] ways)
    {
        WayParts[] parts = [.. grid.Components.Select(_ => new WayParts([], []))];
        foreach ((int way, WayOutages outages) in ways.Index())
        {
            foreach (int forced in outages.Forced)
                parts[forced].ForcedIn.Add(way);

            foreach (Exposure member in outages.Members)
                parts[member.Component].MemberOf.Add((way, member));
        }

        return parts;
    }
}
