using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>
/// Reads the day-ahead series that timeseries_pointers.csv names. They are in MW already, so its Scaling Factor is not
/// applied.
/// </summary>
internal sealed class DayAheadSeries(RtsSourceData data, RtsPointers pointers, ImportNotes notes, Findings findings)
{
    /// <summary>
    /// The series in per unit of each area's load and each unit's capacity; null once the reason is among the findings.
    /// </summary>
    public WeatherYear? Read(Dictionary<string, double> loadMwByArea, Dictionary<string, double> capacityMwByUnit)
    {
        CheckOwners(loadMwByArea, capacityMwByUnit);
        if (findings.HasProblems)
            return null;

        Dictionary<string, RtsHourlyFile> files = ReadFiles();
        if (findings.HasProblems)
            return null;

        CheckSameHours(files.Values);
        if (findings.HasProblems)
            return null;

        Dictionary<string, ImmutableArray<double>> series = [];
        foreach (RtsPointer area in pointers.OfAreas)
        {
            double[] hourlyMw = files[area.File].MwByOwner[area.Owner];
            double loadMw = loadMwByArea[area.Owner];
            series[area.Series] = [.. hourlyMw.Select(mw => mw / loadMw)];
        }
        foreach (RtsPointer unit in pointers.OfUnits)
        {
            double[] hourlyMw = files[unit.File].MwByOwner[unit.Owner];
            series[unit.Series] = Availability(unit, hourlyMw, capacityMwByUnit[unit.Owner]);
        }
        return new WeatherYear("", 1, series.ToImmutableDictionary()) { Start = files.Values.First().Start };
    }

    /// <summary>Checks that there is a series of load, and that each series has something to scale.</summary>
    private void CheckOwners(Dictionary<string, double> loadMwByArea, Dictionary<string, double> capacityMwByUnit)
    {
        if (pointers.OfAreas.Count == 0)
            findings.Reject(data.PlaceOf(RtsPointers.Table), "no DAY_AHEAD row gives the MW Load of an area.");

        foreach (RtsPointer area in pointers.OfAreas)
        {
            if (loadMwByArea.GetValueOrDefault(area.Owner) < NumberBounds.Positive.Least)
                findings.Reject(area.Place, $"bus.csv has no load in area {area.Owner} by which to share this series.");
        }
        foreach (RtsPointer unit in pointers.OfUnits)
        {
            if (!capacityMwByUnit.ContainsKey(unit.Owner))
                findings.Reject(unit.Place, $"gen.csv has no unit {unit.Owner} to follow this series.");
        }
    }

    /// <summary>Reads each file once, with the columns of all the pointers that name it.</summary>
    private Dictionary<string, RtsHourlyFile> ReadFiles()
    {
        RtsPointer[] all = [.. pointers.OfAreas, .. pointers.OfUnits];
        Dictionary<string, RtsHourlyFile> files = [];
        foreach (IGrouping<string, RtsPointer> pointersToFile in all.GroupBy(pointer => pointer.File))
        {
            IEnumerable<string> owners = pointersToFile.Select(pointer => pointer.Owner).Distinct();
            if (RtsHourlyFile.Read(data, pointersToFile.Key, owners, findings) is { } file)
                files.Add(pointersToFile.Key, file);
        }
        return files;
    }

    private void CheckSameHours(IReadOnlyCollection<RtsHourlyFile> files)
    {
        RtsHourlyFile longest = files.MaxBy(file => file.Hours)!;
        foreach (RtsHourlyFile file in files)
        {
            if (file.Start == longest.Start && file.Hours == longest.Hours)
                continue;

            string cause = $"the series runs from {file.Extent}, but {longest.Place.File} runs from {longest.Extent}.";
            findings.Reject(file.Place, cause);
        }
    }

    private ImmutableArray<double> Availability(RtsPointer unit, double[] hourlyMw, double capacityMw)
    {
        if (unit.IsInflow)
        {
            const string Note =
                "concentrating solar plants give each hour's inflow, up to their capacity, and store none of it";
            notes.Add(unit.Place, Note, unit.Owner);
        }
        else if (hourlyMw.Max() > capacityMw)
        {
            notes.Add(unit.Place, "series that exceed the unit's PMax MW are cut to it", unit.Owner);
        }
        return [.. hourlyMw.Select(mw => capacityMw > 0 ? Math.Min(1, mw / capacityMw) : 0)];
    }
}
