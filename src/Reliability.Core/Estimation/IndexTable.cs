namespace Reliability.Core.Estimation;

/// <summary>The indices of the system, and of each of the grid's places.</summary>
internal sealed record IndexTable(AdequacyIndices System, AdequacyIndices[] Places);
