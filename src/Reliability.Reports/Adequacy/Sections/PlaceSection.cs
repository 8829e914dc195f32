using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>Risk by bus, area and load tier.</summary>
internal static class PlaceSection
{
    private const int MostBuses = 200,
        BranchesMarked = 5;

    private static readonly IndexKind[] Shown = [IndexKind.Eens, IndexKind.Lole, IndexKind.Lolf];

    public static Section? Of(StudyResult result)
    {
        double least = RiskTables.Negligible(result);
        BusResult[] worst =
        [
            .. Narrative.WorstFirst(result).Where(bus => bus.Indices.EensMwhPerYear.Value > least).Take(MostBuses),
        ];
        if (worst.Length == 0)
            return null;

        Html map = Map(result),
            buses = Table(
                "Buses, worst first",
                RiskTables.Places("Bus", worst.Select(bus => (bus.Bus, bus.Indices)), Shown),
                worst.Length == result.Buses.Count
                    ? ""
                    : FormattableString.Invariant(
                        $"Listed: {worst.Length:N0} of {result.Buses.Count:N0} buses. The others lose less or nothing, and are in bus-indices.csv."
                    )
            );
        return new(
            "Where load is lost",
            map.IsEmpty || result.Buses.Count > NetworkMap.MostLabels ? Join(map, buses) : Columns(map, buses),
            Table(
                "Areas",
                RiskTables.Places(
                    "Area",
                    result
                        .Areas.OrderByDescending(area => area.Indices.EensMwhPerYear.Value)
                        .Select(area => (area.Area, area.Indices)),
                    Shown
                )
            ),
            Table("Load tiers, in the order of shedding", RiskTables.Tiers(result.Tiers ?? [], Shown))
        );
    }

    private static Html Map(StudyResult result)
    {
        if (result.System is not { } system || result.Settings.Network == NetworkModel.CopperPlate)
            return None;
        HashSet<string> binding =
        [
            .. (result.Diagnosis?.BindingBranches ?? [])
                .Where(branch => branch.EensMwhPerYear.Value > RiskTables.Negligible(result))
                .Take(BranchesMarked)
                .Select(branch => branch.Name),
        ];
        string marks = binding.Count == 0 ? "" : " Blue branches are those whose ratings hold back most supply.";
        return NetworkMap.Draw(
            $"EENS by bus. The drawing follows the connections, not the geography.{marks}",
            result.Buses,
            system.Connections,
            binding
        );
    }
}
