using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>What a table of series is read for. Only the series that something may follow are read.</summary>
/// <param name="Schema">The table of load, or that of availability.</param>
/// <param name="Options">The study's settings.</param>
/// <param name="Choices">For each bus or unit, the names of the series that it can follow, best first.</param>
internal sealed record SeriesRequest(TableSchema Schema, SeriesOptions Options, IReadOnlyList<string[]> Choices)
{
    private readonly HashSet<string> looks = [.. Choices.SelectMany(names => names).Select(SeriesNames.Look)];

    /// <summary>
    /// The choices of those that cannot do without a series: buses with load, and units that name one.
    /// </summary>
    public IReadOnlyList<string[]> Needs { get; init; } = [];

    public bool IsForLoad => ReferenceEquals(Schema, HourlyTable.Load);

    public bool Wants(string name) => looks.Contains(SeriesNames.Look(name));

    /// <summary>The choices of those in need for which there is none of these series.</summary>
    public IEnumerable<string[]> Unmet(IEnumerable<string> names)
    {
        HashSet<string> offered = [.. names.Select(SeriesNames.Look)];
        return Needs.Where(choices => !choices.Select(SeriesNames.Look).Any(offered.Contains));
    }
}
