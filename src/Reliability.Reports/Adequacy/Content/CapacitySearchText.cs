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

    /// <summary>The index that a search holds at its target.</summary>
    public static IndexKind HeldIndex(CapacitySearch search) =>
        search.Metric == Metric.Lole ? IndexKind.Lole : IndexKind.Eens;

    /// <summary>Such as "ELCC: 102 MW (95 % interval 98 to 106 MW)."</summary>
    public static string Answer(StudyResult result, CapacitySearch search, CapacityValue found)
    {
        (string value, string interval) = Prose.Capacity(found);
        string kindOfInterval = result.Method == Method.Exact ? "from" : "95 % interval";
        return $"{NameOf(search.Measure)}: {value} MW ({kindOfInterval} {interval} MW).";
    }

    /// <summary>What the answer means.</summary>
    public static string Meaning(StudyResult result, CapacitySearch search)
    {
        IndexKind held = HeldIndex(search);
        string target = $"{held.Name} is {Figures.Exact(search.Target)} {held.Unit}";
        string growth = LoadGrowth(result.Settings, search.Measure);
        return search.Measure switch
        {
            Measure.Elcc =>
                $"It is the load that the resources add ({growth}) at the same {held.Name} as without them.",
            Measure.Efc => $"It is the capacity that never fails and gives the same {held.Name} as the resources do.",
            Measure.PeakLoad => $"It is the peak at which {target}, as load changes ({growth}).",
            _ => $"It is the capacity that never fails and with which {target}. Less than 0 is capacity to spare.",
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

    private static string LoadGrowth(StudySettings settings, Measure measure)
    {
        Growth byDefault = measure == Measure.PeakLoad ? Growth.Peak : Growth.Uniform;
        Growth growth = settings.Growth ?? byDefault;
        return growth == Growth.Uniform ? "the same MW in every hour" : "every hour in proportion to the peak";
    }
}
