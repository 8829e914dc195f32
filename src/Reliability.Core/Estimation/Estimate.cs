namespace Reliability;

/// <summary>A figure and its standard error, which is 0 for an exact one.</summary>
public sealed record Estimate(double Value, double StandardError)
{
    /// <summary>How many standard errors a 95 % interval reaches on either side of its value.</summary>
    internal const double Z95 = 1.959964;

    /// <summary>A 95 % upper bound, given only when no loss was seen and <see cref="Value"/> is therefore 0.</summary>
    public double? UpperBound { get; init; }

    /// <summary>The coefficient of variation: the standard error as a share of the value.</summary>
    internal double Cov => Value > 0 ? StandardError / Value : double.PositiveInfinity;

    /// <summary>Whether the whole 95 % interval lies above a level.</summary>
    internal bool IsClearlyOver(double level) => Value - Z95 * StandardError > level;
}
