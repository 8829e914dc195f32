namespace Reliability;

/// <summary>
/// The spread of a quantity over years or over events, in the unit of the property that holds it. The errors come from
/// a bootstrap over the years.
/// </summary>
/// <param name="Mean">The mean of the quantity over all the years or events.</param>
/// <param name="P95">The 95th percentile: the value that 5 % of the years or events exceed.</param>
/// <param name="P99">The 99th percentile: the value that 1 % of the years or events exceed.</param>
/// <param name="Cvar95">The conditional value at risk: the mean of the worst 5 % of the years or events.</param>
/// <param name="Exceedance">
/// Points of the curve that gives the chance of reaching each value, from the least value up.
/// </param>
public sealed record Distribution(
    Estimate Mean,
    Estimate P95,
    Estimate P99,
    Estimate Cvar95,
    IReadOnlyList<ExceedancePoint> Exceedance
);
