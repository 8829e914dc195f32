using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The rows of timeseries_pointers.csv that name the day-ahead series of an area or a unit.</summary>
internal sealed class RtsPointers
{
    public const string Table = "timeseries_pointers.csv";

    private const string NoteOnUnread = "series that are not read";

    private static readonly Column Simulation = new("Simulation", IsText: true);
    private static readonly Column Category = new("Category", IsText: true);
    private static readonly Column Target = new("Object", IsText: true);
    private static readonly Column Parameter = new("Parameter", IsText: true);
    private static readonly Column DataFile = new("Data File", IsText: true);

    private readonly OrderedDictionary<string, RtsPointer> byArea = [];
    private readonly OrderedDictionary<string, RtsPointer> byUnit = [];
    private readonly RtsSourceData data;
    private readonly RtsStorage storage;
    private readonly ImportNotes notes;

    public RtsPointers(RtsSourceData data, RtsStorage storage, ImportNotes notes)
    {
        this.data = data;
        this.storage = storage;
        this.notes = notes;
        IsThere = data.Has(Table);
        foreach (Row row in data.OptionalRows(Table, [Simulation, Category, Target, Parameter, DataFile]))
            ReadPointer(row);
    }

    /// <summary>False for a folder with no series at all.</summary>
    public bool IsThere { get; }

    public IReadOnlyList<RtsPointer> OfAreas => byArea.Values;

    public IReadOnlyList<RtsPointer> OfUnits => byUnit.Values;

    /// <summary>A series for a bus to name where there is no load for it to scale.</summary>
    public string SeriesOfAnyArea => OfAreas.Count > 0 ? OfAreas[0].Series : Bus.DefaultSeries;

    /// <summary>The name of the series that an area's load follows, or null if it has none.</summary>
    public string? SeriesOfArea(string area) => byArea.GetValueOrDefault(area)?.Series;

    /// <summary>The name of the series that a unit's capacity follows, or null if it has none.</summary>
    public string? SeriesOfUnit(string unit) => byUnit.GetValueOrDefault(unit)?.Series;

    /// <summary>Without storage.csv, nothing says which unit an inflow to a reservoir is for.</summary>
    public void DropInflowsOfNoUnit(Func<string, bool> isUnit)
    {
        RtsPointer[] ownerless = [.. OfUnits.Where(pointer => pointer.IsInflow && !isUnit(pointer.Owner))];
        foreach (RtsPointer inflow in ownerless)
        {
            byUnit.Remove(inflow.Owner);
            notes.Add(inflow.Place, NoteOnUnread, Spelling.Quote($"the inflow of {inflow.Owner}"));
        }
    }

    private static void Add(OrderedDictionary<string, RtsPointer> byOwner, RtsPointer pointer, Row row)
    {
        string owner = pointer.Owner;
        if (!byOwner.TryAdd(owner, pointer))
            row.Reject(Target, $"{owner} already has a series, on line {byOwner[owner].Place.Line}.");
    }

    private void ReadPointer(Row row)
    {
        string? simulation = row.Text(Simulation);
        string? category = row.Text(Category);
        string? target = row.Text(Target);
        string? parameter = row.Text(Parameter);
        string? file = row.Text(DataFile);
        if (file is not null)
            data.AddSeriesFile(file);
        if (simulation is null || Spelling.Fold(simulation) == "realtime")
            return;
        if (category is null || target is null || parameter is null || file is null)
            return;

        switch (Spelling.Fold(simulation), Spelling.Fold(category), Spelling.Fold(parameter))
        {
            case ("dayahead", "area", "mwload"):
                Add(byArea, new RtsPointer(row.Place, target, $"load_area_{target}", file), row);
                break;
            case ("dayahead", "generator", "pmaxmw"):
                AddOfUnit(row, target, file, isInflow: false);
                break;
            case ("dayahead", "generator", "naturalinflow"):
                AddOfUnit(row, target, file, isInflow: true);
                break;
            case ("dayahead", "generator", "pminmw") or ("dayahead", "reserve", _):
                break; // Neither bears on whether load can be served.
            default:
                string name = Spelling.Quote($"{simulation} {parameter} of {target}");
                notes.Add(row.Place, NoteOnUnread, name);
                break;
        }
    }

    private void AddOfUnit(Row row, string target, string file, bool isInflow)
    {
        // The pointer to an inflow names the plant's storage, but the column in the file names the unit.
        string unit = storage.UnitOf(target) ?? target;
        Add(byUnit, new RtsPointer(row.Place, unit, $"unit_{unit}", file, isInflow), row);
    }
}
