namespace Reliability;

/// <summary>One point that a search tried: some MW, and the index that the system has with them.</summary>
/// <param name="Mw">
/// The MW that were tried: added load for ELCC, capacity that never fails for EFC and firm capacity, or the system's
/// peak in a search for the peak load.
/// </param>
/// <param name="Index">
/// The index that the search holds, at this point: LOLE in hours a year, or EENS in MWh a year.
/// </param>
public sealed record SearchPoint(double Mw, Estimate Index);
