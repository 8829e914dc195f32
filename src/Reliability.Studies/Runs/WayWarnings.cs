using System.Globalization;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Ways;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Runs;

/// <summary>Tells of a way to fail that a run has met too seldom.</summary>
internal static class WayWarnings
{
    /// <summary>
    /// Null unless such a way could move the system's figures by more than the errors that the years show.
    /// </summary>
    public static ScoredWay? SeldomMet(SampledIndices indices, double cov)
    {
        double tolerance = Math.Clamp(indices.Seen.WorstCov, cov, 1);
        Shortage shortage = indices.Rare?.ForSystem(tolerance) ?? default;
        return shortage.Years > indices.Tally.Years ? shortage.Way : null;
    }

    /// <summary>Where it sheds, after which outages, and roughly how much.</summary>
    public static string Describe(Grid grid, ScoredWay scored)
    {
        Way way = scored.Way;
        string[] buses = [.. way.ShedBuses.Select(bus => grid.Buses[grid.WholeOfBus[bus]].Id).Distinct()];
        string[] outages = [.. way.Outages.Forced.Concat(way.Planned).Select(cause => grid.Components[cause].Label)];
        string when =
            outages.Length == 0 ? "for lack of supply" : $"during the outage of {string.Join(" and ", outages)}";
        return Invariant(
            $"load is shed at {NameLists.FirstFew(buses)} {when}, roughly {TwoDigits(scored.Risk.EnergyMwh)} MWh a year"
        );
    }

    private static double TwoDigits(double value) =>
        double.Parse(Invariant($"{value:G2}"), CultureInfo.InvariantCulture);
}
