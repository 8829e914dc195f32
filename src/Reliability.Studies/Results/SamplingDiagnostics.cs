namespace Reliability;

/// <summary>Figures by which to judge whether the simulated years support the estimates.</summary>
public sealed record SamplingDiagnostics
{
    /// <summary>How many of the simulated years shed any load.</summary>
    public required int YearsWithLoss { get; init; }

    /// <summary>
    /// The time average of the weights (likelihood ratios) by which importance sampling corrects its draws. It should
    /// be near 1.
    /// </summary>
    public required double MeanWeight { get; init; }

    /// <summary>
    /// How many equal years would be worth as much as the sample: the square of the sum of the yearly energies shed,
    /// over the sum of their squares. With a control variate, the energies are the differences from it. The result
    /// warns if this is under 20.
    /// </summary>
    public required double EffectiveSampleSize { get; init; }

    /// <summary>
    /// The share of the sampled energy not supplied that comes from the worst single year, from 0 to 1. With a control
    /// variate, the energies are the differences from it. The result warns if this is over 0.15.
    /// </summary>
    public required double LargestYearShare { get; init; }
}
