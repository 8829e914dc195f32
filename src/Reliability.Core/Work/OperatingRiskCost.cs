namespace Reliability.Core.Work;

/// <summary>The counted work of the jobs of operating risk.</summary>
internal static class OperatingRiskCost
{
    /// <summary>Testing one outage set for the security function, apart from the evaluator's own work.</summary>
    public const double OfOutageSet = 2000;

    /// <summary>One simulated lead time, with so many units committed.</summary>
    public static double OfTrial(int units) => 100 + 5 * units;
}
