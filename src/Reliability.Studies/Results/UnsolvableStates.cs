namespace Reliability;

/// <summary>
/// The part of the indices that comes from states with no AC solution. No shedding keeps the limits in such a state, so
/// buses are disconnected until the rest has a solution, and their load is lost.
/// </summary>
/// <param name="Count">How many times the simulation met a state with no solution, with no weights applied.</param>
/// <param name="LoleHoursPerYear">The hours a year that the system spends in states with no solution.</param>
/// <param name="EensMwhPerYear">All the energy that is shed in states with no solution, in MWh a year.</param>
/// <param name="Buses">
/// For each bus that was disconnected, the system's LOLE and EENS in the states that disconnect it. The bus with most
/// energy comes first.
/// </param>
/// <param name="UnconvergedEensMwhPerYear">
/// The energy, in MWh a year, that is shed in states which count as unsolvable only because the solver did not
/// converge. They may have a solution.
/// </param>
public sealed record UnsolvableStates(
    long Count,
    Estimate LoleHoursPerYear,
    Estimate EensMwhPerYear,
    IReadOnlyList<RiskPart> Buses,
    Estimate UnconvergedEensMwhPerYear
);
