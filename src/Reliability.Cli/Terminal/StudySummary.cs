using Reliability.Core.Model;
using static System.FormattableString;

namespace Reliability.Cli.Terminal;

/// <summary>What a study holds before any scaling, as a screen of plain text.</summary>
internal static class StudySummary
{
    public static IEnumerable<string> Lines(Study study)
    {
        PowerSystem system = study.System;
        double peakLoadMw = system.Buses.Sum(bus => bus.PeakLoadMw);
        int units = system.Generators.Sum(unit => unit.Count);
        double capacityMw = system.Generators.Sum(unit => unit.CapacityMw * unit.Count);

        yield return Invariant($"  buses     {system.Buses.Length:N0}, with {peakLoadMw:#,0.###} MW of peak load");
        yield return Invariant($"  units     {units:N0}, with {capacityMw:#,0.###} MW of capacity");
        yield return Invariant($"  branches  {system.Branches.Length:N0}");
        yield return $"  hours     {YearLengths(system)}";

        foreach ((string name, int count) in Extras(study))
        {
            if (count > 0)
                yield return Invariant($"  {name}: {count:N0}");
        }
    }

    /// <summary>Such as "8,760 or 8,784".</summary>
    private static string YearLengths(PowerSystem system)
    {
        IEnumerable<int> lengths = system.WeatherYears.Select(year => year.Hours).Distinct().Order();
        return string.Join(" or ", lengths.Select(hours => Invariant($"{hours:N0}")));
    }

    /// <summary>The things that not every study has.</summary>
    private static IEnumerable<(string Name, int Count)> Extras(Study study)
    {
        PowerSystem system = study.System;
        int areas = system.Buses.Select(bus => bus.Area).OfType<string>().Distinct().Count();
        int unitsWithSeries = system.Generators.Where(unit => unit.Series is not null).Sum(unit => unit.Count);
        int unitOutages = system.Generators.Sum(unit => unit.Maintenance.Length);
        int branchOutages = system.Branches.Sum(branch => branch.Maintenance.Length);

        if (system.WeatherYears.Length > 1)
            yield return ("weather years", system.WeatherYears.Length);
        yield return ("areas", areas);
        yield return ("units with a series", unitsWithSeries);
        yield return ("DC links", system.Links.Length);
        yield return ("stores", system.Stores.Length);
        yield return ("time-limited resources", system.TimeLimited.Length);
        yield return ("derated states", system.Generators.Sum(unit => unit.Derates.Length));
        yield return ("planned outages", unitOutages + branchOutages);
        yield return ("common modes", system.CommonModes.Length);
        yield return ("scenarios", study.Sweep.Length);
    }
}
