namespace Reliability;

/// <summary>One committed unit, as a schedule dispatches it.</summary>
/// <param name="Id">The unit's id. A farm's units after the first are numbered, as in "Gas #2".</param>
/// <param name="CapacityMw">The most that the unit can give, in MW.</param>
/// <param name="OutputMw">What the schedule has the unit give, in MW.</param>
/// <param name="ResponseMw">
/// The MW that the unit can add within the response time: the lesser of its headroom and what it can ramp.
/// </param>
/// <param name="TripProbability">
/// The chance that the unit trips within the lead time, which is its outage replacement rate.
/// </param>
/// <param name="Covered">
/// Whether the other units' response can replace this unit's output, if it alone trips and the wind holds steady.
/// </param>
public sealed record CommittedUnit(
    string Id,
    double CapacityMw,
    double OutputMw,
    double ResponseMw,
    double TripProbability,
    bool Covered
);
