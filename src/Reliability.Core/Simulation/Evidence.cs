namespace Reliability.Core.Simulation;

/// <summary>How many years stand behind a sum of yearly energies, and how evenly.</summary>
internal readonly record struct Evidence(int Years, double Sum, double Squares, double Largest)
{
    /// <summary>Kish's effective sample size: the number of equal years with the same sum and spread.</summary>
    public double EffectiveYears => Squares > 0 ? Sum * Sum / Squares : 0;

    public double LargestShare => Sum > 0 ? Largest / Sum : 0;

    public static Evidence OfYear(double energyMwh) =>
        energyMwh > 0 ? new(1, energyMwh, energyMwh * energyMwh, energyMwh) : default;

    public static Evidence operator +(Evidence a, Evidence b) =>
        new(a.Years + b.Years, a.Sum + b.Sum, a.Squares + b.Squares, Math.Max(a.Largest, b.Largest));
}
