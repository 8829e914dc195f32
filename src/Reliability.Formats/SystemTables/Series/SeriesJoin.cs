using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Joins sets of series into equally likely weather years. Whatever it has to assume to line them up, it says.</summary>
internal static class SeriesJoin
{
    /// <summary>Empty once the reason is among the findings.</summary>
    public static ImmutableArray<WeatherYear> Join(IReadOnlyList<SeriesSet> sets, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        SeriesSet lead = sets.MaxBy(set => (set.Years.Count, set.Years[0].Name != "", set.Years[0].Start.HasValue))!;
        List<SeriesYear>[] parts = [.. lead.Years.Select(year => new List<SeriesYear> { year })];
        foreach (SeriesSet set in sets.Where(set => !ReferenceEquals(set, lead)))
        {
            foreach ((int at, SeriesYear year) in Counterparts(set, lead, findings).Index())
            {
                CheckAligned(year, set, parts[at], lead, findings);
                parts[at].Add(year);
            }
        }

        foreach (
            (string name, _) in sets.SelectMany(set => set.Years[0].Series.Keys)
                .CountBy(name => name)
                .Where(uses => uses.Value > 1)
        )
            findings.Reject(
                sets[^1].Place,
                $"another table has a series named {Spelling.Quote(name)} too. Rename one of them."
            );
        return findings.ProblemCount > problemsBefore ? [] : [.. parts.Select(year => Merge(year, 1.0 / parts.Length))];
    }

    private static WeatherYear Merge(List<SeriesYear> parts, double probability) =>
        new(parts[0].Name, probability, parts.SelectMany(part => part.Series).ToImmutableDictionary())
        {
            Start = parts.Find(part => part.Start.HasValue)?.Start?.Clock,
        };

    /// <summary>The year of a set that goes with each of the lead's.</summary>
    private static IEnumerable<SeriesYear> Counterparts(SeriesSet set, SeriesSet lead, Findings findings)
    {
        if (
            set.Years is [SeriesYear only]
            && (
                lead.Years.Count == 1
                    ? only.Name == "" || only.Name == lead.Years[0].Name
                    : only is { Name: "", Start: null }
            )
        )
        {
            if (lead.Years.Count > 1)
                findings.Warn(
                    set.Place,
                    $"it has one year, which is used with each of the {lead.Years.Count} weather years of {lead.Title}."
                );
            return lead.Years.Select(_ => only);
        }

        Dictionary<string, SeriesYear> byName = set.Years.ToDictionary(year => year.Name);
        if (lead.Years.Select(year => year.Name).Except(byName.Keys).ToArray() is [_, ..] missing)
        {
            findings.Reject(set.Place, $"it lacks the weather year {Spelling.Some(missing)} of {lead.Title}.");
            return [];
        }
        return lead.Years.Select(year => byName[year.Name]);
    }

    private static void CheckAligned(
        SeriesYear year,
        SeriesSet set,
        List<SeriesYear> others,
        SeriesSet lead,
        Findings findings
    )
    {
        string subject = others[0].Name == "" ? "it" : $"weather year {others[0].Name}";
        ClockTime? start = others.Find(other => other.Start.HasValue)?.Start;
        bool sameKind = start?.Offset.HasValue == year.Start?.Offset.HasValue;
        if (year.Hours != others[0].Hours)
            findings.Reject(set.Place, $"{subject} has {year.Hours} hours, but {others[0].Hours} in {lead.Title}.");
        else if (
            (year.Start, start) is (ClockTime mine, ClockTime theirs)
            && (sameKind ? mine.Minute != theirs.Minute : mine.Clock != theirs.Clock)
        )
            findings.Reject(set.Place, $"{subject} begins at {mine}, but at {theirs} in {lead.Title}.");
        else if (!sameKind && ReferenceEquals(others[0], lead.Years[0]))
            findings.Warn(
                set.Place,
                $"its first hour ({Show(year.Start)}) is taken to be the first of {lead.Title} ({Show(start)})."
            );

        static string Show(ClockTime? moment) => moment?.ToString() ?? "by number";
    }
}
