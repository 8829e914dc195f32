namespace Reliability.Tests.Support.Truths;

/// <summary>The true indices of a system or of a bus.</summary>
internal sealed record TrueIndices(Truth Lole, Truth Eens, Truth Lolf)
{
    /// <summary>By how many standard errors LOLE, EENS and LOLF miss.</summary>
    public double[] Misses(AdequacyIndices found) =>
        [Lole.Miss(found.LoleHoursPerYear), Eens.Miss(found.EensMwhPerYear), Lolf.Miss(found.LolfPerYear)];

    /// <summary>Whether each upper bound is within a share of the lower.</summary>
    public bool AreSettledTo(double share) =>
        new[] { Lole, Eens, Lolf }.All(truth => truth.High <= (1 + share) * truth.Low);
}
