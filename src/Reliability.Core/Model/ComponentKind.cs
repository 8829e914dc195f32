namespace Reliability.Core.Model;

/// <summary>What a <see cref="Component"/> is an outage of.</summary>
internal enum ComponentKind
{
    Unit,
    Branch,
    Link,
    Derate,
    CommonMode,
    TimeLimited,
    Store,
    Maintenance,
}

internal static class ComponentKinds
{
    /// <summary>The word for a kind in results. It also begins a component's name, and so keys its stream.</summary>
    public static string Word(this ComponentKind kind) =>
        kind switch
        {
            ComponentKind.Unit => "unit",
            ComponentKind.Branch => "branch",
            ComponentKind.Link => "link",
            ComponentKind.Derate => "derate",
            ComponentKind.CommonMode => "common mode",
            ComponentKind.TimeLimited => "time-limited",
            ComponentKind.Store => "store",
            ComponentKind.Maintenance => "maintenance",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
