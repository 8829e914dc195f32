using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Joins sets of series into equally likely weather years. It warns of whatever it has to assume to line them up.
/// </summary>
internal sealed class SeriesJoin(IReadOnlyList<SeriesSet> sets, Findings findings)
{
    // The set that the others are lined up with: that with the most years, and then one with names, and then dates.
    private readonly SeriesSet lead = sets.MaxBy(set =>
        (set.Years.Count, set.Years[0].IsNamed, set.Years[0].Start.HasValue)
    )!;

    /// <summary>Empty once the reason is among the findings.</summary>
    public ImmutableArray<WeatherYear> ToWeatherYears()
    {
        int problemsBefore = findings.ProblemCount;

        // For each weather year, its part in each set, with the lead's first.
        List<SeriesYear>[] partsByYear = [.. lead.Years.Select(year => new List<SeriesYear> { year })];
        foreach (SeriesSet set in sets.Where(set => !ReferenceEquals(set, lead)))
        {
            foreach ((int at, SeriesYear year) in Counterparts(set).Index())
            {
                CheckAligned(year, set.Place, partsByYear[at], isFirstYear: at == 0);
                partsByYear[at].Add(year);
            }
        }

        RejectSharedNames();
        if (findings.ProblemCount > problemsBefore)
            return [];
        double probability = 1.0 / partsByYear.Length;
        return [.. partsByYear.Select(parts => Merge(parts, probability))];
    }

    private static WeatherYear Merge(List<SeriesYear> parts, double probability)
    {
        var series = parts.SelectMany(part => part.Series).ToImmutableDictionary();
        return new WeatherYear(parts[0].Name, probability, series) { Start = StartOf(parts)?.Clock };
    }

    /// <summary>The start of the first part that has dates.</summary>
    private static ClockTime? StartOf(List<SeriesYear> parts) => parts.Find(part => part.Start.HasValue)?.Start;

    /// <summary>The year of a set that goes with each of the lead's; none once a missing one is reported.</summary>
    private IEnumerable<SeriesYear> Counterparts(SeriesSet set)
    {
        if (set.Years is [SeriesYear only] && GoesWithEveryYear(only))
        {
            if (lead.Years.Count > 1)
            {
                findings.Warn(
                    set.Place,
                    $"it has one year, which is used with each of the {lead.Years.Count} weather years of {lead.Title}."
                );
            }
            return Enumerable.Repeat(only, lead.Years.Count);
        }

        Dictionary<string, SeriesYear> byName = set.Years.ToDictionary(year => year.Name);
        string[] missing = [.. lead.Years.Select(year => year.Name).Except(byName.Keys)];
        if (missing.Length > 0)
        {
            findings.Reject(set.Place, $"it lacks the weather year {NameLists.FirstFew(missing)} of {lead.Title}.");
            return [];
        }
        return lead.Years.Select(year => byName[year.Name]);
    }

    /// <summary>A set's only year needs no name. To go with several years, it may have no dates either.</summary>
    private bool GoesWithEveryYear(SeriesYear only) => !only.IsNamed && (lead.Years.Count == 1 || only.Start is null);

    /// <summary>Checks that a part has the length and the start of those that are already in its year.</summary>
    private void CheckAligned(SeriesYear part, InputPlace place, List<SeriesYear> others, bool isFirstYear)
    {
        SeriesYear leadPart = others[0];
        string subject = leadPart.IsNamed ? $"weather year {leadPart.Name}" : "it";
        if (part.Hours != leadPart.Hours)
        {
            findings.Reject(place, $"{subject} has {part.Hours} hours, but {leadPart.Hours} in {lead.Title}.");
            return;
        }

        // The forms are by number, by the local clock, and with an offset from UTC.
        ClockTime? start = StartOf(others);
        bool isSameForm = start?.Offset.HasValue == part.Start?.Offset.HasValue;
        if (part.Start is { } own && start is { } theirs)
        {
            bool isAligned = isSameForm ? own.Minute == theirs.Minute : own.Clock == theirs.Clock;
            if (!isAligned)
            {
                findings.Reject(place, $"{subject} begins at {own}, but at {theirs} in {lead.Title}.");
                return;
            }
        }

        if (!isSameForm && isFirstYear)
        {
            findings.Warn(
                place,
                $"its first hour ({Show(part.Start)}) is taken to be the first of {lead.Title} ({Show(start)})."
            );
        }

        static string Show(ClockTime? moment) => moment?.ToString() ?? "by number";
    }

    private void RejectSharedNames()
    {
        IEnumerable<string> names = sets.SelectMany(set => set.Years[0].Series.Keys);
        foreach ((string name, int uses) in names.CountBy(name => name))
        {
            if (uses == 1)
                continue;
            findings.Reject(
                sets[^1].Place,
                $"another table has a series named {Spelling.Quote(name)} too. Rename one of them."
            );
        }
    }
}
