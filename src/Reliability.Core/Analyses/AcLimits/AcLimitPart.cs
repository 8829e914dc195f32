namespace Reliability.Core.Analyses.AcLimits;

/// <summary>The kinds of part that an <see cref="AcLimitObserver"/> finds.</summary>
internal enum AcLimitPart
{
    /// <summary>The loss while a voltage or reactive limit binds, by <see cref="AcLimitObserver.IndexOf"/>.</summary>
    Binding,

    /// <summary>
    /// The energy saved for each pu or Mvar by which such a limit is eased. It is kept as hours, since it varies with
    /// the time of loss.
    /// </summary>
    Dual,

    /// <summary>The same for the reactive limits of a new source of no size.</summary>
    ReactiveSupport,

    /// <summary>The loss while the state has no AC solution.</summary>
    Unsolvable,

    /// <summary>How often such a state was met, kept as hours and with no weight.</summary>
    UnsolvableCount,

    /// <summary>The loss while such a state has a bus disconnected, by bus.</summary>
    Disconnected,

    /// <summary>The loss while a state counts as unsolvable because the solver failed.</summary>
    SolverFailed,
}
