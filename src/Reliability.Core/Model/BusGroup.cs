namespace Reliability.Core.Model;

/// <summary>Buses that have indices together.</summary>
internal sealed record BusGroup(GroupKind Kind, string Name, int[] Buses);
