using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>An amount of capacity out, with its probability.</summary>
/// <param name="LostMw">The capacity out.</param>
/// <param name="Probability">The share of the time.</param>
/// <param name="NetRate">Probability * (the rates of repair - the rates of failure) an hour. Over all the states that lose load, it adds up to their frequency.</param>
internal readonly record struct CapacityOutage(double LostMw, double Probability, double NetRate)
{
    private const double Impossible = 1e-30;

    public static CapacityOutage[] Certain(double lostMw) => [new(lostMw, 1, 0)];

    /// <summary>What a unit's random causes can take from it, with each size as <paramref name="rounded"/> gives it.</summary>
    public static CapacityOutage[] OfUnit(Grid grid, int unit, Func<double, double> rounded) =>
        grid.CausesOfUnit[unit]
            .Select(cause => grid.Components[cause])
            .Where(cause => cause.Outage is not null)
            .Aggregate(Certain(0), (outcomes, cause) =>
            {
                double u = cause.Unavailability,
                    switches = u / cause.Outage!.MttrHours;
                return Combine(outcomes, [new(0, 1 - u, -switches), new(rounded(cause.LostMw), u, switches)], Math.Max);
            });

    /// <summary>What independent units can lose together, from the least up.</summary>
    public static CapacityOutage[] Sum(IEnumerable<CapacityOutage[]> units) =>
        units.Aggregate(Certain(0), (a, b) => Combine(a, b, (x, y) => x + y));

    private static CapacityOutage[] Combine(
        CapacityOutage[] first,
        CapacityOutage[] second,
        Func<double, double, double> lost
    )
    {
        Dictionary<double, CapacityOutage> merged = [];
        foreach (CapacityOutage a in first)
        {
            foreach (CapacityOutage b in second)
            {
                double mw = lost(a.LostMw, b.LostMw),
                    key = Math.Round(mw, 8);
                CapacityOutage known = merged.GetValueOrDefault(key);
                merged[key] = new(
                    mw,
                    known.Probability + a.Probability * b.Probability,
                    known.NetRate + a.Probability * b.NetRate + a.NetRate * b.Probability
                );
            }
        }
        return [.. merged.Values.Where(outcome => outcome.Probability > Impossible).OrderBy(outcome => outcome.LostMw)];
    }
}
