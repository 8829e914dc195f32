using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>A state's weight under a <see cref="Mixture"/>, kept up to date as components switch.</summary>
internal sealed class LikelihoodRatio(Mixture mixture)
{
    // The state's log ratio under each tilt, one in each lane.
    private readonly Lanes logRatios = new(mixture.Tilts.Length);

    public double Weight => mixture.IsPlain ? 1 : mixture.Weight(logRatios.Span);

    /// <summary>Starts from the state in which just these components are down.</summary>
    public void Reset(ReadOnlySpan<int> down)
    {
        for (int tilt = 0; tilt < mixture.Tilts.Length; tilt++)
            logRatios[tilt] = mixture.Tilts[tilt].LogRatio(down);
    }

    public void Switch(int component, bool isDown)
    {
        if (mixture.IsPlain)
            return;

        // 1 for a failure and -1 for a repair, with no branch.
        int sign = 2 * (isDown ? 1 : 0) - 1;
        logRatios.Add(sign, mixture.LogOddsRatios(component));
    }
}
