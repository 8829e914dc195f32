namespace Reliability.Core.Simulation;

/// <summary>How many years stand behind a sum of yearly energies, and how evenly they share it.</summary>
/// <param name="Years">The years whose energy is above 0. No other year counts.</param>
/// <param name="SumMwh">The sum of their energies.</param>
/// <param name="SumOfSquares">The sum of the squares of their energies.</param>
/// <param name="LargestMwh">The energy of the worst year.</param>
internal readonly record struct Evidence(int Years, double SumMwh, double SumOfSquares, double LargestMwh)
{
    /// <summary>
    /// Kish's effective sample size: the number of equal years that have the same sum and the same sum of squares.
    /// </summary>
    public double EffectiveYears => SumOfSquares > 0 ? SumMwh * SumMwh / SumOfSquares : 0;

    /// <summary>The share of the sum that comes from the worst year.</summary>
    public double LargestShare => SumMwh > 0 ? LargestMwh / SumMwh : 0;

    public static Evidence OfYear(double energyMwh) =>
        energyMwh > 0 ? new(Years: 1, energyMwh, energyMwh * energyMwh, energyMwh) : default;

    public static Evidence operator +(Evidence a, Evidence b) =>
        new(
            a.Years + b.Years,
            a.SumMwh + b.SumMwh,
            a.SumOfSquares + b.SumOfSquares,
            Math.Max(a.LargestMwh, b.LargestMwh)
        );
}
