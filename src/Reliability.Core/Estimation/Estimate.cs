namespace Reliability;

/// <summary>
/// A figure and its standard error. The 95 % interval reaches about 1.96 standard errors on either side of the value.
/// </summary>
/// <param name="Value">The best estimate of the figure, in the unit of the property that holds this estimate.</param>
/// <param name="StandardError">
/// One standard error of the value, in the same unit. It is 0 for an exact figure. Where a convolution had to round the
/// unit sizes, it is the most that the rounding can change the value.
/// </param>
public sealed record Estimate(double Value, double StandardError)
{
    /// <summary>How many standard errors a 95 % interval reaches on either side of its value.</summary>
    internal const double Z95 = 1.959964;

    /// <summary>
    /// A 95 % upper bound on the figure, in the same unit as the value. It is given only when the simulation saw no
    /// loss, so that <see cref="Value"/> is 0, and is null otherwise.
    /// </summary>
    public double? UpperBound { get; init; }

    /// <summary>The coefficient of variation: the standard error as a share of the value.</summary>
    internal double Cov => Value > 0 ? StandardError / Value : double.PositiveInfinity;

    /// <summary>Whether the whole 95 % interval lies above a level.</summary>
    internal bool IsClearlyOver(double level) => Value - Z95 * StandardError > level;
}
