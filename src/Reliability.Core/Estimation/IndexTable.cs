namespace Reliability.Core.Estimation;

/// <summary>The indices of the system, and of each of the grid's places.</summary>
/// <param name="System">The indices of the whole system.</param>
/// <param name="Places">The indices of each bus, and then of each group of buses, in the grid's order.</param>
internal sealed record IndexTable(AdequacyIndices System, AdequacyIndices[] Places);
