namespace Reliability.Studies.Analyses;

/// <summary>What the analyses share in building their parts of a result.</summary>
internal static class ResultParts
{
    /// <summary>The most rows of a ranking of the worst.</summary>
    public const int MostListed = 20;

    /// <summary>
    /// A key to sort by. It is rounded, so that equal figures keep their order whatever their last bits.
    /// </summary>
    public static float Rank(Estimate? estimate) => (float)(estimate?.Value ?? double.NegativeInfinity);

    public static Estimate Times(this Estimate estimate, double factor) =>
        new(estimate.Value * factor, estimate.StandardError * Math.Abs(factor))
        {
            UpperBound = estimate.UpperBound * factor,
        };

    public static RiskPart Named(this AdequacyIndices indices, string name) =>
        new(name, indices.LoleHoursPerYear, indices.EensMwhPerYear);

    public static StudyResult WithWarnings(this StudyResult result, params IEnumerable<string> warnings) =>
        result with
        {
            Warnings = [.. result.Warnings, .. warnings],
        };
}
