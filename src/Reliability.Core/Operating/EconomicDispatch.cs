using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>
/// The cheapest outputs that add up to a load, with no losses. Every unit that is between its limits then has the same
/// incremental cost, which is the price.
/// </summary>
internal static class EconomicDispatch
{
    /// <summary>Null if the load is outside what the units can give together. Every unit must have a cost.</summary>
    public static double[]? Of(IReadOnlyList<OperatingUnit> units, double loadMw)
    {
        double leastMw = units.Sum(unit => unit.MinMw);
        double mostMw = units.Sum(unit => unit.MaxMw);
        if (loadMw < leastMw - RiskRules.TieMw || loadMw > mostMw + RiskRules.TieMw)
            return null;

        double belowAllCosts = units.Min(unit => unit.Cost!.IncrementalAt(unit.MinMw)) - 1;
        double aboveAllCosts = units.Max(unit => unit.Cost!.IncrementalAt(unit.MaxMw)) + 1;
        (double lowPrice, double highPrice) = Bisection.Narrow(belowAllCosts, aboveAllCosts, MeetsLoad);

        // Units with a straight cost curve leap at one price, and share what is needed of the leap by their ranges.
        double[] lowMw = [.. units.Select(unit => OutputMw(unit, lowPrice))];
        double[] highMw = [.. units.Select(unit => OutputMw(unit, highPrice))];
        double leapMw = highMw.Sum() - lowMw.Sum();
        double share = leapMw > 0 ? Math.Clamp((loadMw - lowMw.Sum()) / leapMw, 0, 1) : 0;
        return [.. lowMw.Zip(highMw, (low, high) => low + share * (high - low))];

        bool MeetsLoad(double price) => units.Sum(unit => OutputMw(unit, price)) >= loadMw;
    }

    private static double OutputMw(OperatingUnit unit, double price)
    {
        CostCurve cost = unit.Cost!;
        if (cost.PerMw2Hour > 0)
            return Math.Clamp((price - cost.PerMwh) / (2 * cost.PerMw2Hour), unit.MinMw, unit.MaxMw);
        return price > cost.PerMwh ? unit.MaxMw : unit.MinMw;
    }
}
