namespace Reliability.Core.Analyses.Sensitivities;

/// <summary>The kinds of part that a <see cref="DerivativeObserver"/> finds.</summary>
internal enum DerivativePart
{
    /// <summary>The loss while a component is down, and the events that begin on that side of a switch.</summary>
    Down,

    /// <summary>The same, less the events that the component's own switches begin.</summary>
    DownAndSteady,

    /// <summary>The energy saved for each MW of a unit's capacity.</summary>
    Capacity,

    /// <summary>The energy saved for each MW of a line's rating.</summary>
    Rating,

    /// <summary>The energy saved for each unit of an emission cap. All plants' caps are numbered in order.</summary>
    EmissionCap,

    /// <summary>The energy lost for each MW of a bus's peak load.</summary>
    Load,
}
