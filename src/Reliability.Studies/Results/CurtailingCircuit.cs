namespace Reliability;

/// <summary>
/// A branch or DC link that causes curtailment: its rating binds, or it is out and its return would lessen the
/// curtailment.
/// </summary>
/// <param name="Branch">The id of the branch or link, as the input gives it.</param>
/// <param name="HoursPerYear">
/// The hours a year of curtailment for which this circuit is responsible, alone or with others.
/// </param>
/// <param name="EnergyMwhPerYear">
/// All the wind that is curtailed while this circuit is responsible, in MWh a year.
/// </param>
public sealed record CurtailingCircuit(string Branch, Estimate HoursPerYear, Estimate EnergyMwhPerYear);
