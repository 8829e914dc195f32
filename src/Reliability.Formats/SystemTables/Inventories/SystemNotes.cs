using System.Collections.Immutable;
using Reliability.Formats.Problems;

namespace Reliability.Formats.SystemTables.Inventories;

/// <summary>What the input says of a system beyond the model.</summary>
/// <param name="LackingOutages">The items with no outage data, which never fail in the model, and where each was defined.</param>
/// <param name="OutOfService">The ids that a network file left out.</param>
/// <param name="BusKv">The nominal voltage of each bus that states one.</param>
/// <param name="Transformers">The branches that are transformers.</param>
/// <param name="Assumptions">The warnings that the system's data no longer show the reason for.</param>
internal sealed record SystemNotes(
    IReadOnlyList<(EquipmentKey Item, InputPlace Place)> LackingOutages,
    IReadOnlySet<string> OutOfService,
    IReadOnlyDictionary<string, double> BusKv,
    IReadOnlySet<string> Transformers,
    ImmutableArray<string> Assumptions
);
