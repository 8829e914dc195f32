using System.Text.RegularExpressions;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Finds the series among the headings of a table that has a column for each, or for each of their years.
/// </summary>
internal sealed partial class SeriesFinder(Table table, TimeColumns times, SeriesRequest request, Findings findings)
{
    /// <summary>What operators head the load of their whole system with, folded.</summary>
    private static readonly HashSet<string> WordsForSystemLoad =
    [
        .. "load demand systemload systemdemand totalload totaldemand actualload actualdemand".Split(' '),
        .. "actualtotalload totalloadvalue loadactual hourlyload hourlydemand electricitydemand".Split(' '),
        .. "mw loadmw demandmw mwload consumption last netzlast consommation demanda".Split(' '),
    ];

    private static readonly HashSet<string> WordsForYear = ["", "y", "wy", "cy", "year", "weatheryear", "climateyear"];

    private ColumnMap? Map => table.Body?.Columns;

    /// <summary>Whether a heading is a year, alone or beside a name.</summary>
    public static bool NamesYear(Heading heading) => NameAndYear().IsMatch(heading.Stem);

    /// <summary>Every series, whether anything follows it or not.</summary>
    public List<SeriesHeading> Find()
    {
        List<SeriesHeading> series = [.. Declared(), .. WithUnitsRow()];
        if (Map is null)
            return series;

        if (times.YearName is null)
            TakeYearColumns(Map, series);
        if (request.IsForLoad && request.Unmet(series.Select(heading => heading.Name)).Any(IsForSystem))
            TakeSystemLoad(Map, series);
        return series;

        static bool IsForSystem(string[] choices) => choices.Contains(HourlyTable.SystemLoad);
    }

    /// <summary>The columns that are headed as series are, or that the study file maps to one, which win.</summary>
    private IEnumerable<SeriesHeading> Declared()
    {
        HashSet<string> mapped = [.. table.Mapping.Columns.Select(column => column.Column)];
        HashSet<string> mappedLooks = [.. mapped.Select(name => SeriesNames.Look(Heading.Parse(name).Stem))];
        foreach (Column column in table.Columns.Where(column => column.Unit is not null))
        {
            string name = Heading.Parse(column.Name).Stem;
            Slot? slot = Map?.SlotOf(column);
            if (slot is not null && OperatorExport.UnitOf(table, slot, column.Unit!.Dimension) is { } unit)
                Map!.Assign(column, slot with { Heading = slot.Heading with { Unit = unit } });

            bool isMapped = slot is { KeepsHeading: true } || mapped.Contains(column.Name);
            if (isMapped || !mappedLooks.Contains(SeriesNames.Look(name)))
                yield return new SeriesHeading(column, name);
        }
    }

    private IEnumerable<SeriesHeading> WithUnitsRow()
    {
        Slot[] slots = [.. Map?.Unread.Where(slot => SeriesHeading.IsOne(slot.Heading)) ?? []];
        return slots
            .Where(slot => SeriesHeading.ColumnOf(slot.Heading.Text) is null)
            .Select(slot => SeriesHeading.Adopt(Map!, slot, slot.Heading.Stem, slot.Heading.Unit));
    }

    /// <summary>Takes headings such as 2019, "2019 (MW)" and wind_pu_2019 for the weather years of a series.</summary>
    private void TakeYearColumns(ColumnMap map, List<SeriesHeading> series)
    {
        bool hasFollowedSeries = series.Exists(heading => request.Wants(heading.Name));
        HashSet<string> givenForAllYears = [.. series.Select(heading => SeriesNames.Look(heading.Name))];
        Heading? ofBareYears = SeriesOfBareYears(hasFollowedSeries);
        ILookup<int, SeriesHeading> idle = series
            .Where(heading => !request.Wants(heading.Name))
            .ToLookup(heading => map.SlotOf(heading.Column)!.Position);
        foreach (Slot slot in map.Slots.Where(slot => !map.IsRead(slot) || idle.Contains(slot.Position)).ToList())
        {
            if (NameAndYear().Match(slot.Heading.Stem) is not { Success: true } match)
                continue;

            string name = match.Groups["name"].Value;
            Heading? named = IsBare(name) ? ofBareYears : Heading.Parse(name);
            UnitOfMeasure? unit = slot.Heading.Unit ?? named?.Unit;
            if (named is null || !request.Wants(named.Stem) || (unit is null && !request.IsForLoad))
                continue;

            if (givenForAllYears.Contains(SeriesNames.Look(named.Stem)))
                continue;

            series.RemoveAll(idle[slot.Position].Contains);
            series.Add(SeriesHeading.Adopt(map, slot, named.Stem, unit) with { Year = match.Groups["year"].Value });
        }
    }

    /// <summary>Whether what stands beside a year says no more than that it is a year, or one of the load.</summary>
    private bool IsBare(string name)
    {
        string folded = Spelling.Fold(name);
        bool isWordForLoad =
            request.IsForLoad && WordsForSystemLoad.Contains(folded) && Heading.Parse(name).Unit is null;
        return WordsForYear.Contains(folded) || (isWordForLoad && !request.Wants(name));
    }

    private Heading? SeriesOfBareYears(bool hasFollowedSeries)
    {
        if (table.Mapping.YearsOf is not { } given)
            return request.IsForLoad && !hasFollowedSeries ? Heading.Parse(HourlyTable.SystemLoad) : null;

        Heading heading = Heading.Parse(given);
        if (!SeriesHeading.IsOne(heading) || !request.Wants(heading.Stem))
        {
            string cause =
                $"yearsOf is {Spelling.Quote(given)}, but must be a series that something follows, with its unit.";
            findings.Reject(table.Mapping.Place, cause);
        }
        return heading;
    }

    /// <summary>Takes a column such as "Demand (MW)" for the system's load, if there is just one such.</summary>
    private void TakeSystemLoad(ColumnMap map, List<SeriesHeading> series)
    {
        Slot[] found = [.. map.Slots.Where(IsSystemLoad)];
        if (found is not [Slot slot] || table.Mapping.Headings.Contains(slot.Heading.Text))
            return;

        series.RemoveAll(heading => map.SlotOf(heading.Column)!.Position == slot.Position);
        UnitOfMeasure? unit = slot.Heading.Unit ?? Units.Find(slot.Heading.Text);
        series.Add(SeriesHeading.Adopt(map, slot, HourlyTable.SystemLoad, unit));
        findings.WarnOfUnread(map.Place, $"the column {slot.Quoted} is read as the load of the whole system.");
    }

    /// <summary>ENTSO-E puts the name of the zone behind a dash.</summary>
    private bool IsSystemLoad(Slot slot)
    {
        Heading heading = slot.Heading;
        bool hasFittingUnit = SeriesHeading.IsOne(heading) || heading is { Unit: null, Note: null };
        bool isFollowed = heading.Unit is not null && request.Wants(heading.Stem);
        return hasFittingUnit
            && !isFollowed
            && WordsForSystemLoad.Contains(Spelling.Fold(heading.Stem.Split(" - ")[0]));
    }

    /// <summary>A year such as 2019 or 2019/20, behind a name or before it.</summary>
    [GeneratedRegex(
        """
            ^(?<name>.{0,200}?)[-_\ ]?(?<![0-9/])(?<year>(19|20)[0-9]{2}(/([0-9]{2}){1,2})?)(\.0)?\z
            |^(?<year>(19|20)[0-9]{2})[-_\ ](?<name>.{1,200})\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NameAndYear();
}
