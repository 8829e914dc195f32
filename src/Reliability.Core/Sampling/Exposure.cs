namespace Reliability.Core.Sampling;

/// <summary>What one component takes from a way to fail while it is down.</summary>
/// <param name="Component">The component.</param>
/// <param name="Mw">The MW, before any series multiplies them.</param>
/// <param name="IsVariable">Whether it is a unit that follows a series.</param>
internal readonly record struct Exposure(int Component, double Mw, bool IsVariable = false)
{
    /// <summary>The MW while the units that follow a series give a share of their nameplates.</summary>
    public double MwAt(double variableShare) => IsVariable ? variableShare * Mw : Mw;
}
