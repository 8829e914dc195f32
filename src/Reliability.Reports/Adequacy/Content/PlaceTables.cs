using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The tables of where load is lost, which the report and the terminal summary share.</summary>
internal static class PlaceTables
{
    /// <summary>The buses, the one with most energy not supplied first.</summary>
    public static IEnumerable<BusResult> BusesWorstFirst(StudyResult result) =>
        result.Buses.OrderByDescending(bus => bus.Indices.EensMwhPerYear.Value);

    /// <summary>The buses whose EENS is above a level, the worst first.</summary>
    public static TextTable Buses(string heading, StudyResult result, double aboveEens, int mostRows)
    {
        IEnumerable<BusResult> worst = BusesWorstFirst(result)
            .Where(bus => bus.Indices.EensMwhPerYear.Value > aboveEens)
            .Take(mostRows);
        return Table(heading, worst.Select(bus => (bus.Bus, bus.Indices)));
    }

    /// <summary>Every area, the worst first.</summary>
    public static TextTable Areas(string heading, StudyResult result)
    {
        IEnumerable<AreaResult> areas = result.Areas.OrderByDescending(area => area.Indices.EensMwhPerYear.Value);
        return Table(heading, areas.Select(area => (area.Area, area.Indices)));
    }

    /// <summary>Every load tier, in the order of shedding.</summary>
    public static TextTable Tiers(StudyResult result)
    {
        IEnumerable<TierResult> tiers = result.Tiers ?? [];
        return Table("Load tier", tiers.Select((tier, index) => (TierName(tier, index), tier.Indices)));
    }

    private static string TierName(TierResult tier, int index) => $"{index + 1}: {Figures.Percent(tier.Share)} of load";

    private static TextTable Table(string heading, IEnumerable<(string Name, AdequacyIndices Indices)> places) =>
        TextTable
            .Of(places)
            .Column(heading, place => place.Name)
            .Column(IndexKind.Eens.Heading, place => place.Indices.EensMwhPerYear)
            .Column(IndexKind.Lole.Heading, place => place.Indices.LoleHoursPerYear)
            .Column(IndexKind.Lolf.Heading, place => place.Indices.LolfPerYear)
            .Bars(place => place.Indices.EensMwhPerYear.Value)
            .Build();
}
