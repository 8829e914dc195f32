using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation;

/// <summary>For plans in which the tilts take turns within each year.</summary>
internal static class MixtureCycles
{
    /// <summary>The fewest draws, no fewer than those wanted, in which every tilt has just its share.</summary>
    public static int InWholeCycles(this Mixture mixture, int wantedDraws)
    {
        int cycles = (wantedDraws + mixture.CycleLength - 1) / mixture.CycleLength;
        return cycles * mixture.CycleLength;
    }
}
