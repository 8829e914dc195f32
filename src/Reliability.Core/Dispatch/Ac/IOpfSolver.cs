namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// An optimal power flow (OPF) that finds the least shed of the live buses of an <see cref="AcCase"/>. Its answer
/// depends on nothing but that case.
/// </summary>
internal interface IOpfSolver
{
    /// <summary>
    /// Writes the optimum into <paramref name="result"/>. If it finds none, it leaves an infinite imbalance at the bus
    /// that was furthest from one.
    /// </summary>
    /// <returns>The counted work.</returns>
    long Solve(OpfResult result);
}
