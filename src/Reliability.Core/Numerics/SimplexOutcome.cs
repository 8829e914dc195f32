namespace Reliability.Core.Numerics;

internal enum SimplexOutcome
{
    Optimal,
    Infeasible,

    /// <summary>Too many rows or pivots, or too much rounding: nothing is known.</summary>
    GaveUp,
}
