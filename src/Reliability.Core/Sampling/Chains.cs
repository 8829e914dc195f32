using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>The two-state chains of up to four components at a tilt's rates, drawn side by side in the lanes of a pack.</summary>
/// <remarks>Each lane has its component's own stream, so its history does not depend on its neighbours.</remarks>
internal readonly struct Chains
{
    private readonly Vector256<ulong> keys;
    private readonly Vector256<long> repairCodes;
    private readonly Pack unavailability,
        mttfHours,
        mttrHours;

    // The chance that a component which starts the year up never fails in it.
    private readonly Pack survivesYear;

    private Chains(Grid grid, Tilt tilt, int[] members)
    {
        (mttfHours, mttrHours) = (Vector256.Create(double.PositiveInfinity), Pack.One);
        foreach ((int lane, int c) in members.Index())
        {
            double mttr = grid.Components[c].Outage!.MttrHours;
            (keys, repairCodes) = (
                keys.WithElement(lane, grid.Components[c].Key),
                repairCodes.WithElement(lane, OutageEvent.CodeOf(c, isDown: false))
            );
            (unavailability, mttrHours) = (
                unavailability.WithElement(lane, tilt.V[c]),
                mttrHours.WithElement(lane, mttr)
            );
            mttfHours = mttfHours.WithElement(lane, OutageModel.FromUnavailability(tilt.V[c], mttr).MttfHours);
        }
        survivesYear = Vector256.Exp(Vector256.Create((double)-grid.Weather.Max(weather => weather.Hours)) / mttfHours);
    }

    /// <summary>Components that switch about as often share a pack, so that its lanes end together.</summary>
    public static Chains[] Of(Grid grid, Tilt tilt) =>
        [
            .. Enumerable
                .Range(0, grid.Components.Length)
                .Where(c => grid.Components[c].Outage is not null)
                .OrderByDescending(c => tilt.V[c] / grid.Components[c].Outage!.MttrHours)
                .Chunk(Lanes.PackSize)
                .Select(members => new Chains(grid, tilt, members)),
        ];

    /// <summary>A whole year, from the stationary distribution on.</summary>
    public void Draw(ulong yearKey, int hours, List<int> initiallyDown, EventList events)
    {
        RandomLanes random = new(yearKey, keys);
        Pack isDown = Vector256.LessThan(random.Next(), unavailability),
            draw = random.Next();
        if ((isDown | Vector256.GreaterThanOrEqual(draw, survivesYear)).ExtractMostSignificantBits() == 0)
            return;
        foreach (int lane in new TrueLanes(0, isDown))
            initiallyDown.Add((int)repairCodes[lane] >> 1);

        Pack mean = Vector256.ConditionalSelect(isDown, mttrHours, mttfHours),
            nextMean = Vector256.ConditionalSelect(isDown, mttfHours, mttrHours),
            time = Pack.Zero;
        for (
            Vector256<long> codes = repairCodes - ~isDown.AsInt64();
            ;
            (mean, nextMean, draw, codes) = (nextMean, mean, random.Next(), codes ^ Vector256<long>.One)
        )
        {
            time -= mean * Logarithm.Of(draw);
            Pack isInYear = Vector256.LessThan(time, Vector256.Create((double)hours));
            if (isInYear.ExtractMostSignificantBits() == 0)
                return;
            events.Add(isInYear, time, codes);
        }
    }
}
