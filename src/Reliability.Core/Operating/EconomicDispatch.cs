using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>The cheapest outputs that add up to a load, with no losses: every unit between its limits has the same incremental cost.</summary>
internal static class EconomicDispatch
{
    /// <summary>Null if the load is outside what the units can give together. Every unit has a cost.</summary>
    public static double[]? Of(IReadOnlyList<OperatingUnit> units, double loadMw)
    {
        if (
            loadMw < units.Sum(unit => unit.MinMw) - RiskRules.TieMw
            || loadMw > units.Sum(unit => unit.MaxMw) + RiskRules.TieMw
        )
            return null;

        (double under, double over) = Bisection.Narrow(
            units.Min(unit => unit.Cost!.IncrementalAt(unit.MinMw)) - 1,
            units.Max(unit => unit.Cost!.IncrementalAt(unit.MaxMw)) + 1,
            price => units.Sum(unit => OutputMw(unit, price)) >= loadMw
        );

        // Units with a straight cost curve leap at one price, and share what is needed of the leap by their ranges.
        double underMw = units.Sum(unit => OutputMw(unit, under)),
            overMw = units.Sum(unit => OutputMw(unit, over));
        double share = overMw > underMw ? Math.Clamp((loadMw - underMw) / (overMw - underMw), 0, 1) : 0;
        return
        [
            .. units.Select(unit => OutputMw(unit, under) + share * (OutputMw(unit, over) - OutputMw(unit, under))),
        ];
    }

    private static double OutputMw(OperatingUnit unit, double price) =>
        unit.Cost! switch
        {
            { PerMw2Hour: > 0 } cost => Math.Clamp(
                (price - cost.PerMwh) / (2 * cost.PerMw2Hour),
                unit.MinMw,
                unit.MaxMw
            ),
            CostCurve cost => price > cost.PerMwh ? unit.MaxMw : unit.MinMw,
        };
}
