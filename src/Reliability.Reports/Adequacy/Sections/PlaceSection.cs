using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>Risk by bus, area and load tier.</summary>
internal static class PlaceSection
{
    private const int MostBusesListed = 200;
    private const int MostBranchesMarked = 5;

    public static Section? Of(StudyResult result)
    {
        TextTable buses = PlaceTables.Buses("Bus", result, RiskParts.NegligibleEens(result), MostBusesListed);
        if (buses.IsEmpty)
            return null;

        Html map = Map(result);
        Html list = HtmlTable.Titled("Buses, worst first", buses, ListNote(buses.Rows.Count, result.Buses.Count));
        bool fitsSideBySide = !map.IsEmpty && NetworkMap.IsSmall(result.Buses.Count);
        return new(
            "Where load is lost",
            fitsSideBySide ? Columns(map, list) : Join(map, list),
            HtmlTable.Titled("Areas", PlaceTables.Areas("Area", result)),
            HtmlTable.Titled("Load tiers, in the order of shedding", PlaceTables.Tiers(result))
        );
    }

    /// <summary>For the opening: the bus that loses most; null if there is only one bus, or none loses.</summary>
    public static string? Finding(StudyResult result)
    {
        if (result.Buses.Count <= 1)
            return null;

        BusResult worst = PlaceTables.BusesWorstFirst(result).First();
        double busEens = worst.Indices.EensMwhPerYear.Value;
        double systemEens = result.Indices.EensMwhPerYear.Value;
        return busEens > 0 ? $"bus {worst.Bus} loses most, {Prose.Share(busEens, systemEens)} of the total." : null;
    }

    private static string ListNote(int listed, int buses)
    {
        if (listed == buses)
            return "";

        return Invariant($"Listed: {listed:N0} of {buses:N0} buses. ")
            + "The others lose less or nothing, and are in bus-indices.csv.";
    }

    private static Html Map(StudyResult result)
    {
        if (result.System is not { } system || result.Settings.Network == NetworkModel.CopperPlate)
            return None;

        HashSet<string> marked = WorstBindingBranches(result);
        string caption = Prose.Sentences(
            "EENS by bus. The drawing follows the connections, not the geography.",
            marked.Count == 0 ? "" : "Blue branches are those whose ratings hold back most supply."
        );
        return NetworkMap.Draw(caption, result.Buses, system.Connections, marked);
    }

    private static HashSet<string> WorstBindingBranches(StudyResult result)
    {
        IReadOnlyList<RiskPart> binding = result.Diagnosis?.BindingBranches ?? [];
        double negligible = RiskParts.NegligibleEens(result);
        return binding
            .Where(branch => branch.EensMwhPerYear.Value > negligible)
            .Take(MostBranchesMarked)
            .Select(branch => branch.Name)
            .ToHashSet();
    }
}
