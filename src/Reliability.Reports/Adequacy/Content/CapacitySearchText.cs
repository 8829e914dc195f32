using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The words for a search and its answer.</summary>
internal static class CapacitySearchText
{
    public static string NameOf(Measure measure) =>
        measure switch
        {
            Measure.Elcc => "ELCC",
            Measure.Efc => "Equivalent firm capacity",
            Measure.PeakLoad => "Peak load carried",
            _ => "Firm capacity needed",
        };

    public static IndexKind Held(CapacitySearch search) =>
        search.Metric == Metric.Lole ? IndexKind.Lole : IndexKind.Eens;

    /// <summary>Such as "ELCC: 102 MW (95 % interval 98 to 106 MW)."</summary>
    public static string Answer(StudyResult result, CapacitySearch search, CapacityValue found)
    {
        (string value, string interval) = Prose.Capacity(found);
        return $"{NameOf(search.Measure)}: {value} MW ({(result.Method == Method.Exact ? "from" : "95 % interval")} {interval} MW).";
    }

    /// <summary>What the answer means.</summary>
    public static string Meaning(StudyResult result, CapacitySearch search)
    {
        IndexKind held = Held(search);
        string limit = $"{held.Name} is {Figures.Significant(search.Target, 6)} {held.Unit}";
        string growth =
            (result.Settings.Growth ?? (search.Measure == Measure.PeakLoad ? Growth.Peak : Growth.Uniform))
            == Growth.Uniform
                ? "the same MW in every hour"
                : "every hour in proportion to the peak";
        return search.Measure switch
        {
            Measure.Elcc =>
                $"It is the load that the resources add ({growth}) at the same {held.Name} as without them.",
            Measure.Efc => $"It is the capacity that never fails and gives the same {held.Name} as the resources do.",
            Measure.PeakLoad => $"It is the peak at which {limit}, as load changes ({growth}).",
            _ => $"It is the capacity that never fails and with which {limit}. Less than 0 is capacity to spare.",
        };
    }

    /// <summary>The system whose indices a search gives.</summary>
    public static string Subject(StudyResult result, CapacitySearch search) =>
        search.Measure switch
        {
            Measure.Elcc => "the system without the resources, at its own load",
            Measure.Efc => "the system with the resources",
            _ when result.Capacity is null => "the system at which the search began",
            Measure.PeakLoad => "the system at the peak load that was found",
            _ => "the system with the firm capacity that was found",
        };
}
