namespace Reliability;

/// <summary>
/// One scenario's figures less those of the sweep's first scenario. The errors allow for the random numbers that the
/// two share.
/// </summary>
/// <param name="LoleHoursPerYear">
/// The change in the loss-of-load expectation (LOLE) from the first scenario, in hours a year.
/// </param>
/// <param name="EensMwhPerYear">
/// The change in the expected energy not supplied (EENS) from the first scenario, in MWh a year.
/// </param>
/// <param name="LolfPerYear">
/// The change in the loss-of-load frequency (LOLF) from the first scenario, in events a year.
/// </param>
public sealed record SweepDifference(Estimate LoleHoursPerYear, Estimate EensMwhPerYear, Estimate LolfPerYear)
{
    /// <summary>
    /// The change in the search's answer from the first scenario, in MW. It is null unless both scenarios have an
    /// answer.
    /// </summary>
    public Estimate? CapacityMw { get; init; }
}
