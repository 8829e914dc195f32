using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>A state's weight under a <see cref="Mixture"/>, kept in logarithms as components switch. Each tilt has a lane.</summary>
internal sealed class LikelihoodRatio(Mixture mixture)
{
    private readonly Lanes logRatios = new(mixture.Tilts.Length);

    public double Weight => mixture.IsPlain ? 1 : mixture.Weight(logRatios.Span);

    public void Reset(ReadOnlySpan<int> down)
    {
        for (int k = 0; k < mixture.Tilts.Length; k++)
            logRatios[k] = mixture.Tilts[k].LogRatio(down);
    }

    public void Switch(int component, bool isDown)
    {
        if (!mixture.IsPlain)
            logRatios.Add(2 * (isDown ? 1 : 0) - 1, mixture.LogOddsRatios(component));
    }
}
