using System.Collections.Immutable;
using Reliability.Formats.SystemTables.Times;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>One weather year's part of a set, with its series per unit.</summary>
internal sealed record SeriesYear(
    string Name,
    ClockTime? Start,
    int Hours,
    Dictionary<string, ImmutableArray<double>> Series
)
{
    public bool IsNamed => Name.Length > 0;
}
