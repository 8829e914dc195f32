using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>The random outages of a way to fail, which are all that a sampler needs to know of it.</summary>
/// <param name="Forced">The components that must be down.</param>
/// <param name="Members">The components that bring the loss nearer. They are tilted by an <see cref="Aim"/>.</param>
internal sealed record WayOutages(int[] Forced, Exposure[] Members)
{
    public static WayOutages None { get; } = new([], []);

    /// <summary>The true chance that all the forced components are down.</summary>
    public double ForcedChance(Grid grid) => grid.ChanceAllDown(Forced);

    /// <summary>The rate at which one of the forced components is repaired while all are down.</summary>
    public double ForcedRepairsPerHour(Grid grid) =>
        Forced.Sum(forced => 1 / grid.Components[forced].Outage!.MttrHours);

    /// <summary>Writes the tilted unavailabilities of its own components, and leaves the others alone.</summary>
    public void WriteTilt(Grid grid, Aim aim, Span<double> unavailabilities)
    {
        foreach (int forced in Forced)
            unavailabilities[forced] = 1;

        foreach (Exposure member in Members)
            unavailabilities[member.Component] = aim.Tilted(member, grid.Components[member.Component].Unavailability);
    }

    /// <summary>The same outages in a grid that has them all under other numbers.</summary>
    public WayOutages Renumbered(int[] numbers) =>
        new(
            [.. Forced.Select(forced => numbers[forced])],
            [.. Members.Select(member => member with { Component = numbers[member.Component] })]
        );
}
