using System.Collections.Immutable;
using Reliability.Core.Model;

namespace Reliability.Formats.Networks.Importing;

/// <summary>A system read from another program's files, for a study to add to.</summary>
/// <param name="System">
/// The system, which is sound as it stands. If the files have no series, it has one year of 8760 hours at constant
/// load.
/// </param>
internal sealed record ImportedSystem(PowerSystem System)
{
    /// <summary>False if the format has no place for outage data, so that nothing in the system fails yet.</summary>
    public bool HasOutages { get; init; }

    /// <summary>
    /// Where the format has such a place, the ids of the equipment for which the files leave it empty.
    /// </summary>
    public ImmutableHashSet<string> LackingOutages { get; init; } = [];

    public bool HasSeries { get; init; }

    /// <summary>For a system of several tables, their files.</summary>
    public ImmutableHashSet<string> Files { get; init; } = [];

    /// <summary>The nominal voltage of each bus that states one.</summary>
    public ImmutableDictionary<string, double> BusKv { get; init; } = ImmutableDictionary<string, double>.Empty;

    /// <summary>The branches that are transformers or their windings.</summary>
    public ImmutableHashSet<string> Transformers { get; init; } = [];

    /// <summary>
    /// The ids of the units, branches and links that were left out as out of service. Other tables may still name them.
    /// </summary>
    public ImmutableHashSet<string> OutOfService { get; init; } = [];
}
