using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Draws the failures and repairs of a year or of a window, and puts them in order.</summary>
/// <remarks>One thread's workspace. It allocates only while its buffers grow.</remarks>
internal sealed class OutageHistory(Grid grid)
{
    private readonly TrueChain[] trueChains = [.. TrueChainsOf(grid)];
    private readonly PlannedOutages planned = new(grid);
    private readonly List<int> initiallyDown = [];
    private readonly EventList events = new();

    /// <summary>A component's two-state chain at its true rates.</summary>
    private readonly record struct TrueChain(int Component, ulong Key, double MttfHours, double MttrHours);

    /// <summary>The components that are down before the first of the <see cref="Events"/>.</summary>
    public ReadOnlySpan<int> InitiallyDown => CollectionsMarshal.AsSpan(initiallyDown);

    /// <summary>The failures and repairs, both random and planned, in order of time.</summary>
    public ReadOnlySpan<OutageEvent> Events => events.Sorted;

    /// <summary>Draws a whole year at a tilt's rates. It starts from that tilt's stationary distribution.</summary>
    public void Draw(ulong yearKey, Tilt tilt, int hours)
    {
        StartWithPlans(0, hours, hours);
        foreach (ref readonly Chains chains in tilt.Chains.AsSpan())
            chains.Draw(yearKey, hours, initiallyDown, events);
        events.Sort(0, hours);
    }

    /// <summary>
    /// Draws part of a year: the state at one time from a tilt, and what comes before and after at the true rates.
    /// </summary>
    /// <remarks>Drawing again with an earlier start gives the same history, extended into the past.</remarks>
    /// <param name="windowKey">The parent key of the components' random streams.</param>
    /// <param name="anchor">That time and that tilt.</param>
    /// <param name="first">The window's first hour.</param>
    /// <param name="end">The hour after its last.</param>
    /// <param name="hours">The length of the year.</param>
    public void DrawAround(ulong windowKey, Anchor anchor, int first, int end, int hours)
    {
        StartWithPlans(first, end, hours);
        foreach (ref readonly TrueChain chain in trueChains.AsSpan())
        {
            RandomStream random = RandomStream.OfName(windowKey, chain.Key);
            bool failsAtAnchor = chain.Component == anchor.Failing;
            bool isDownAfter = random.Next() < anchor.Unavailabilities[chain.Component] || failsAtAnchor;
            bool isDownBefore = isDownAfter && !failsAtAnchor;
            if (failsAtAnchor)
                events.Add(new(anchor.Time, chain.Component, isDown: true));

            Run(chain, ref random, isDownAfter, anchor.Time, end - anchor.Time);

            // A two-state chain looks the same backward as forward.
            bool startsDown = Run(chain, ref random, isDownBefore, anchor.Time, first - anchor.Time);
            if (startsDown)
                initiallyDown.Add(chain.Component);
        }
        events.Sort(first, end);
    }

    private void StartWithPlans(int firstHour, int endHour, int yearHours)
    {
        initiallyDown.Clear();
        PlannedOutages.AddDown(initiallyDown, grid, PlannedOutages.HourBefore(firstHour, yearHours));

        events.Clear();
        foreach (OutageEvent change in planned.EventsOfYear(yearHours))
        {
            if (change.Time >= firstHour && change.Time < endHour)
                events.Add(change);
        }
    }

    /// <summary>Runs a chain from a time for some hours, backward if they are negative, and adds its events.</summary>
    /// <returns>Whether the component is down where the run stops.</returns>
    private bool Run(in TrueChain chain, ref RandomStream random, bool isDown, double from, double hours)
    {
        double lengthHours = Math.Abs(hours);
        double passedHours = 0;
        while (true)
        {
            double meanHours = isDown ? chain.MttrHours : chain.MttfHours;
            double draw = random.Next();

            // -log(draw) is at least 1 - draw, which settles most draws with no logarithm.
            if (passedHours + meanHours * (1 - draw) >= lengthHours)
                return isDown;
            passedHours -= meanHours * Math.Log(draw);
            if (passedHours >= lengthHours)
                return isDown;

            // An event gives the state that follows it in time. On the way backward, that is the state being left.
            OutageEvent change =
                hours > 0
                    ? new(from + passedHours, chain.Component, !isDown)
                    : new(from - passedHours, chain.Component, isDown);
            events.Add(change);
            isDown = !isDown;
        }
    }

    private static IEnumerable<TrueChain> TrueChainsOf(Grid grid)
    {
        foreach ((int index, Component component) in grid.Components.Index())
        {
            if (component.Outage is OutageModel outage)
                yield return new TrueChain(index, component.Key, outage.MttfHours, outage.MttrHours);
        }
    }
}
