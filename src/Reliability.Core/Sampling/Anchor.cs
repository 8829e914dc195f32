namespace Reliability.Core.Sampling;

/// <summary>The one instant of a window at which the state is not drawn at the true rates.</summary>
/// <param name="Time">In hours from the start of the year.</param>
/// <param name="Unavailabilities">Each component's chance of being down then.</param>
/// <param name="Failing">A component that fails at that very instant, or <see cref="NoComponent"/>.</param>
internal readonly record struct Anchor(double Time, double[] Unavailabilities, int Failing)
{
    public const int NoComponent = -1;
}
