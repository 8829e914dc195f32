using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>
/// The two-state chains of up to four components at a tilt's rates, drawn side by side in the lanes of a pack.
/// </summary>
/// <remarks>Each lane has its component's own stream, so its history does not depend on its neighbours.</remarks>
internal readonly struct Chains
{
    private readonly Vector256<ulong> keys;

    // The code of the event in which each component returns. That of its failure is 1 more.
    private readonly Vector256<long> repairCodes;
    private readonly Pack unavailability;
    private readonly Pack mttfHours;
    private readonly Pack mttrHours;

    // The chance that a component which starts the year up never fails in it.
    private readonly Pack survivesYear;

    private Chains(Grid grid, Tilt tilt, int[] components)
    {
        // A lane with no component starts up and never fails.
        mttfHours = Vector256.Create(double.PositiveInfinity);
        mttrHours = Pack.One;
        foreach ((int lane, int component) in components.Index())
        {
            OutageModel tilted = grid.Components[component]
                .Outage!.WithUnavailability(tilt.Unavailabilities[component]);
            keys = keys.WithElement(lane, grid.Components[component].Key);
            repairCodes = repairCodes.WithElement(lane, OutageEvent.CodeOf(component, isDown: false));
            unavailability = unavailability.WithElement(lane, tilt.Unavailabilities[component]);
            mttfHours = mttfHours.WithElement(lane, tilted.MttfHours);
            mttrHours = mttrHours.WithElement(lane, tilted.MttrHours);
        }
        survivesYear = Vector256.Exp(Vector256.Create((double)-grid.HoursOfLongestYear) / mttfHours);
    }

    /// <summary>
    /// The chains of all the components that fail at random. Those that switch about as often share a pack, so that its
    /// lanes reach the end of the year together.
    /// </summary>
    public static Chains[] Of(Grid grid, Tilt tilt)
    {
        IEnumerable<int> busiestFirst = Enumerable
            .Range(0, grid.Components.Length)
            .Where(component => grid.Components[component].Outage is not null)
            .OrderByDescending(component =>
                tilt.Unavailabilities[component] / grid.Components[component].Outage!.MttrHours
            );
        return [.. busiestFirst.Chunk(Lanes.PackSize).Select(components => new Chains(grid, tilt, components))];
    }

    /// <summary>
    /// Draws a whole year, which starts from the stationary distribution, and adds it to the two lists.
    /// </summary>
    public void Draw(ulong yearKey, int hours, List<int> initiallyDown, EventList events)
    {
        RandomLanes random = new(yearKey, keys);
        Pack startsDown = Vector256.LessThan(random.Next(), unavailability);
        Pack draw = random.Next();
        Pack mayFail = Vector256.GreaterThanOrEqual(draw, survivesYear);
        if (!TrueLanes.Any(startsDown | mayFail))
            return;

        foreach (int lane in new TrueLanes(0, startsDown))
            initiallyDown.Add(OutageEvent.ComponentOf((int)repairCodes[lane]));

        // A true lane holds -1, so a component that starts up gets the code of its failure.
        Vector256<long> nextCodes = repairCodes - ~startsDown.AsInt64();
        Pack meanHours = Vector256.ConditionalSelect(startsDown, mttrHours, mttfHours);
        Pack nextMeanHours = Vector256.ConditionalSelect(startsDown, mttfHours, mttrHours);
        Pack time = Pack.Zero;
        while (true)
        {
            time -= meanHours * Logarithm.Of(draw);
            Pack isInYear = Vector256.LessThan(time, Vector256.Create((double)hours));
            if (!TrueLanes.Any(isInYear))
                return;
            events.Add(isInYear, time, nextCodes);

            // Every chain is now in its other state.
            (meanHours, nextMeanHours) = (nextMeanHours, meanHours);
            draw = random.Next();
            nextCodes ^= Vector256<long>.One;
        }
    }
}
