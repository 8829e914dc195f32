namespace Reliability.Core.Model;

internal enum GroupKind
{
    Area,

    /// <summary>A bus and the tiers of its load.</summary>
    WholeBus,

    /// <summary>One tier of every load.</summary>
    Tier,
}
