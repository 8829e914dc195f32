namespace Reliability.Core.Model;

/// <summary>What the buses of a <see cref="BusGroup"/> have in common.</summary>
internal enum GroupKind
{
    Area,

    /// <summary>A bus and the tiers of its load.</summary>
    WholeBus,

    /// <summary>One tier of every load.</summary>
    Tier,
}
