namespace Reliability.Core.Ways.Search;

/// <summary>Some outages to probe together.</summary>
/// <param name="Outages">Components that are random or planned, in order.</param>
/// <param name="Chance">The share of the time in which all of them are down.</param>
internal sealed record Contingency(int[] Outages, double Chance)
{
    /// <summary>A line in service whose own directions to probe, in place of those of the outages.</summary>
    public int? Watched { get; init; }
}
