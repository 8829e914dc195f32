namespace Reliability.Core.Estimation.Convolution;

/// <summary>Which way <see cref="CapacitySteps"/> rounds sizes that have no common step.</summary>
internal enum Rounding
{
    Down,
    Nearest,
    Up,
}
