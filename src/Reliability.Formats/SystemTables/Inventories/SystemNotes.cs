using System.Collections.Immutable;
using Reliability.Formats.Problems;

namespace Reliability.Formats.SystemTables.Inventories;

/// <summary>What the input says of a system beyond the model.</summary>
internal sealed record SystemNotes
{
    /// <summary>The items with no outage data, which never fail in the model, and where each was defined.</summary>
    public IReadOnlyList<(EquipmentKey Item, InputPlace Place)> LackingOutages { get; init; } = [];

    /// <summary>The ids that a network file left out.</summary>
    public IReadOnlySet<string> OutOfService { get; init; } = ImmutableHashSet<string>.Empty;

    /// <summary>The nominal voltage of each bus that states one.</summary>
    public IReadOnlyDictionary<string, double> BusKv { get; init; } = ImmutableDictionary<string, double>.Empty;

    /// <summary>The branches that are transformers.</summary>
    public IReadOnlySet<string> Transformers { get; init; } = ImmutableHashSet<string>.Empty;

    /// <summary>
    /// The warnings whose reason can no longer be seen in the system's data, such as that typical outage data were
    /// filled in. A study that is written out keeps them.
    /// </summary>
    public ImmutableArray<string> Assumptions { get; init; } = [];
}
