namespace Reliability;

/// <summary>
/// The loss of load during which one voltage or reactive limit binds, or bars a solution. One loss counts for every
/// limit that binds in it.
/// </summary>
/// <param name="Bus">The id of the bus that has the limit.</param>
/// <param name="Limit">
/// Which of the bus's limits this is: its lowest or highest voltage, or its least or most reactive output.
/// </param>
/// <param name="LoleHoursPerYear">
/// The hours a year in which load is shed while this limit binds or bars a solution.
/// </param>
/// <param name="EensMwhPerYear">
/// All the energy that is shed while this limit binds or bars a solution, in MWh a year.
/// </param>
/// <param name="EpnsMwPerLimit">
/// The derivative of the system's EPNS by the limit: in MW per pu for a voltage limit, and in MW per Mvar for a
/// reactive one.
/// </param>
public sealed record LimitRisk(
    string Bus,
    AcLimit Limit,
    Estimate LoleHoursPerYear,
    Estimate EensMwhPerYear,
    Estimate EpnsMwPerLimit
);
