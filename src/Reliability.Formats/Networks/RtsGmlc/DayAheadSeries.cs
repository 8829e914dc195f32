using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The day-ahead series that timeseries_pointers.csv names. They are in MW already, so its Scaling Factor is not applied.</summary>
internal sealed class DayAheadSeries
{
    public const string Pointers = "timeseries_pointers.csv";

    private static readonly Column Simulation = new("Simulation", IsText: true);
    private static readonly Column Category = new("Category", IsText: true);
    private static readonly Column Target = new("Object", IsText: true);
    private static readonly Column Parameter = new("Parameter", IsText: true);
    private static readonly Column DataFile = new("Data File", IsText: true);
    private static readonly Column StorageUnit = new("GEN UID", IsText: true);
    private static readonly Column Storage = new("Storage", IsText: true);

    private readonly Dictionary<string, string> unitOfStorage = [];
    private readonly OrderedDictionary<string, Pointer> areas = [];
    private readonly OrderedDictionary<string, Pointer> units = [];
    private readonly RtsSourceData data;
    private readonly ImportNotes notes;

    public DayAheadSeries(RtsSourceData data, ImportNotes notes)
    {
        (this.data, this.notes) = (data, notes);
        data.Each("storage.csv", [StorageUnit, Storage], row =>
            unitOfStorage[row.Text(Storage) ?? ""] = row.Text(StorageUnit) ?? ""
        );
        data.Each(Pointers, [Simulation, Category, Target, Parameter, DataFile], ReadPointer);
    }

    /// <summary>A series to name where there is no load for it to scale.</summary>
    public string OfAnyArea => areas.Values.FirstOrDefault()?.Series ?? Bus.DefaultSeries;

    /// <summary>The name of the series that an area's load follows, or null if it has none.</summary>
    public string? OfArea(string area) => areas.GetValueOrDefault(area)?.Series;

    /// <summary>The name of the series that a unit's capacity follows, or null if it has none.</summary>
    public string? OfUnit(string unit) => units.GetValueOrDefault(unit)?.Series;

    /// <summary>The series in per unit of each area's load and each unit's capacity; null once the reason is among the findings.</summary>
    public WeatherYear? Read(
        Dictionary<string, double> areaLoadMw,
        Dictionary<string, double> capacityMw,
        Findings findings
    )
    {
        if (areas.Count == 0)
            findings.Reject(data.PlaceOf(Pointers), "no DAY_AHEAD row gives the MW Load of an area.");
        foreach (
            Pointer area in areas.Values.Where(area =>
                areaLoadMw.GetValueOrDefault(area.Owner) < NumberBounds.Positive.Least
            )
        )
            findings.Reject(area.Place, $"bus.csv has no load in area {area.Owner} by which to share this series.");
        foreach (Pointer unit in units.Values.Where(unit => !capacityMw.ContainsKey(unit.Owner)))
            findings.Reject(unit.Place, $"gen.csv has no unit {unit.Owner} to follow this series.");
        if (findings.HasProblems || ReadFiles(findings) is not { } files)
            return null;

        ImmutableDictionary<string, ImmutableArray<double>>.Builder series = ImmutableDictionary.CreateBuilder<
            string,
            ImmutableArray<double>
        >();
        foreach (Pointer area in areas.Values)
            series[area.Series] = [.. files[area.File].Mw[area.Owner].Select(mw => mw / areaLoadMw[area.Owner])];
        foreach (Pointer unit in units.Values)
            series[unit.Series] = Availability(unit, files[unit.File].Mw[unit.Owner], capacityMw[unit.Owner]);
        return new WeatherYear("", 1, series.ToImmutable()) { Start = files.Values.First().Start };
    }

    private ImmutableArray<double> Availability(Pointer unit, double[] hourlyMw, double capacityMw)
    {
        if (unit.IsInflow)
            notes.Add(
                unit.Place,
                "concentrating solar plants give each hour's inflow, up to their capacity, and store none of it",
                unit.Owner
            );
        else if (hourlyMw.Max() > capacityMw)
            notes.Add(unit.Place, "series that exceed the unit's PMax MW are cut to it", unit.Owner);
        return [.. hourlyMw.Select(mw => capacityMw > 0 ? Math.Min(1, mw / capacityMw) : 0)];
    }

    private Dictionary<string, RtsHourlyFile>? ReadFiles(Findings findings)
    {
        Dictionary<string, RtsHourlyFile> files = [];
        foreach (
            IGrouping<string, string> owners in areas
                .Values.Concat(units.Values)
                .GroupBy(pointer => pointer.File, pointer => pointer.Owner)
        )
        {
            if (RtsHourlyFile.Read(data, owners.Key, owners.Distinct(), findings) is { } file)
                files.Add(owners.Key, file);
        }
        if (findings.HasProblems)
            return null;

        RtsHourlyFile longest = files.Values.MaxBy(file => file.Hours)!;
        foreach (
            RtsHourlyFile file in files.Values.Where(file => (file.Start, file.Hours) != (longest.Start, longest.Hours))
        )
            findings.Reject(
                file.Place,
                $"the series runs from {file.Extent}, but {longest.Place.File} runs from {longest.Extent}."
            );
        return findings.HasProblems ? null : files;
    }

    private void ReadPointer(Row row)
    {
        if (
            (row.Text(Simulation), row.Text(Category), row.Text(Target), row.Text(Parameter), row.Text(DataFile))
            is not
            (string simulation and not "REAL_TIME", string category, string target, string parameter, string file)
        )
        {
            return;
        }

        // The pointer to an inflow names the plant's storage, but the column in the file names the unit.
        string unit = unitOfStorage.GetValueOrDefault(target, target);
        switch (simulation, category, parameter)
        {
            case ("DAY_AHEAD", "Area", "MW Load"):
                Add(areas, new(row.Place, target, $"load_area_{target}", file));
                break;
            case ("DAY_AHEAD", "Generator", "PMax MW" or "Natural_Inflow"):
                Add(units, new(row.Place, unit, $"unit_{unit}", file, IsInflow: parameter != "PMax MW"));
                break;
            case ("DAY_AHEAD", "Generator", "PMin MW") or ("DAY_AHEAD", "Reserve", _):
                break; // Neither bears on whether load can be served.
            default:
                notes.Add(
                    row.Place,
                    "series that are not read",
                    Spelling.Quote($"{simulation} {parameter} of {target}")
                );
                break;
        }

        void Add(OrderedDictionary<string, Pointer> pointers, Pointer pointer)
        {
            if (!pointers.TryAdd(pointer.Owner, pointer))
                row.Reject(
                    Target,
                    $"{pointer.Owner} already has a series, on line {pointers[pointer.Owner].Place.Line}."
                );
        }
    }

    /// <summary>The series of an area or a unit, which is the column with the owner's name in the file.</summary>
    private sealed record Pointer(InputPlace Place, string Owner, string Series, string File, bool IsInflow = false);
}
