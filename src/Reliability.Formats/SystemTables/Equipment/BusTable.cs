using System.Collections.Immutable;
using System.Globalization;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>The buses, against which the other tables check the ones they name.</summary>
internal sealed class BusTable
{
    // What the field heads a column with that names a bus, or either end of a branch.
    public const string OtherHeadings = "bus_id bus_number bus_no gen_bus node bus_name";
    public const string OtherHeadingsOfStart = "from_bus f_bus bus_from from_node";
    public const string OtherHeadingsOfEnd = "to_bus t_bus bus_to to_node";

    private static readonly Column Id = new("bus", IsText: true)
    {
        OtherHeadings = "bus_id bus_i bus_number bus_no node node_id id bus_name name",
    };
    private static readonly Column PeakLoad = new("peak_load_mw")
    {
        OtherHeadings = "peak_load peak_demand peak max_load annual_peak mw_load pd load demand",
    };
    private static readonly Column Priority = new("priority", ColumnUse.Optional);
    private static readonly Column Area = new("area", ColumnUse.Optional, IsText: true);
    private static readonly Column Series = new("series", ColumnUse.Optional, IsText: true);
    private static readonly Column Voltage = new("kv", ColumnUse.Optional)
    {
        Unit = Units.Kilovolt,
        OtherHeadings = "base_kv basekv v_nom voltage_kv",
    };

    // What messages call the list of buses. It is null if the list has no ids: every reference would then fail for
    // that one reason, so none is checked.
    private readonly string? title;
    private readonly List<Bus> buses;
    private readonly HashSet<string> ids;
    private readonly ILookup<string, Row> commentedRows;
    private readonly LookalikeNames areas = new();
    private readonly TotalRows totals = new(Id, "load") { ArePeaks = true };

    /// <summary>Reads the table's buses, after those of an imported system.</summary>
    public BusTable(ImportedSystem? imported, string? sourceName, Table? table)
    {
        buses = [.. imported?.System.Buses ?? []];
        HashSet<string> importedIds = [.. buses.Select(bus => bus.Id)];
        Kv = new(imported?.BusKv ?? ImmutableDictionary<string, double>.Empty);

        IdColumn idColumn = new(Id);

        foreach (Row row in table?.Rows ?? [])
        {
            string id = idColumn.Read(row);
            if (importedIds.Contains(id))
                row.Reject(Id, $"{Spelling.Quote(id)} is already in {sourceName}.");
            Bus bus = Read(row, id);
            buses.Add(bus);
            totals.Add(row, bus.PeakLoadMw, bus.Area);
        }

        commentedRows = (table?.Body?.CommentedRows ?? []).ToLookup(row => row.RawText(Id));
        ids = [.. buses.Select(bus => bus.Id)];
        if (imported is not null)
            title = sourceName;
        else if (table is not null && table.Rows.Any(row => row.Has(Id)))
            title = table.Title;
    }

    public static TableSchema Schema { get; } =
        new("buses", [Id, PeakLoad, Priority, Area, Series, Voltage, .. AcColumns.OfBuses, Inventory.Name]);

    /// <summary>They are all known only once the equipment is read.</summary>
    public ImmutableArray<Bus> Buses => [.. buses];

    private ILookup<string, string> IdsByLook => field ??= ids.ToLookup(Look);

    /// <summary>The nominal voltage of each bus that states one.</summary>
    public Dictionary<string, double> Kv { get; }

    /// <summary>The series that buses name, by bus.</summary>
    public Dictionary<string, string> NamedSeries { get; } = [];

    /// <summary>
    /// The bus in a cell of another table. A message about it begins with <paramref name="subject"/>, such as "branch
    /// L8 ends at".
    /// </summary>
    public string ReadReference(Row row, Column column, string subject)
    {
        if (row.Text(column) is not { } bus)
            return "";

        totals.MarkInUse(bus);
        if (title is null || ids.Contains(bus) || TryUncomment(bus))
            return bus;

        // Nobody can see whether an accent is a character of its own, so that makes no difference.
        string[] alike = [.. IdsByLook[Look(bus)]];
        if (Array.FindAll(alike, id => Spelling.AsSeen(id) == Spelling.AsSeen(bus)) is [string same])
            return same;

        string hint =
            alike.Length == 0 ? "" : $" It lists {Spelling.Quote(alike[0])}, but ids must match to the letter.";
        row.Reject(column, $"{subject} bus {bus}, which {title} does not list.{hint}", root: $"bus {bus}");
        return bus;
    }

    /// <summary>Rejects the rows of totals. A bus that equipment stands at is none, so that is read first.</summary>
    public void CheckTotals() => totals.Check();

    /// <summary>The two different buses of a branch or a link.</summary>
    public (string From, string To) ReadEnds(Row row, Column from, Column to, EquipmentKey item)
    {
        string start = ReadReference(row, from, $"{item} starts at");
        string end = ReadReference(row, to, $"{item} ends at");
        if (start == end && start.Length > 0)
            row.Reject(to, $"{item} starts and ends at bus {end}.");
        return (start, end);
    }

    /// <summary>
    /// Gives the same text for ids that a spreadsheet or a typist may have meant to be one: 7, 007 and 7.0, or North
    /// and north.
    /// </summary>
    private static string Look(string id) =>
        NumberText.Parse(id, '.', out _)?.ToString(CultureInfo.InvariantCulture) ?? Spelling.Fold(id);

    /// <summary>A row such as #North is no comment if another table names it with its mark.</summary>
    private bool TryUncomment(string id)
    {
        if (!CsvText.LooksLikeComment(id) || commentedRows[id].ToArray() is not [Row row])
            return false;

        row.Warn(Id, $"the row is read after all, since equipment stands at bus {id}.");
        buses.Add(Read(row, id));
        ids.Add(id);
        return true;
    }

    private Bus Read(Row row, string id)
    {
        double kv = row.Number(Voltage, 0, InputLimits.MostFactor) ?? 0;
        if (kv > 0)
            Kv[id] = kv;
        if (row.Text(Series) is { } series)
            NamedSeries[id] = series;

        double peakLoadMw = row.Number(PeakLoad, -InputLimits.MostMw, InputLimits.MostMw) ?? 0;
        if (peakLoadMw < 0 && GapMarkers.IsAllNines(peakLoadMw))
            row.Warn(PeakLoad, $"{row.Shown(PeakLoad)} is read as an injection. If it marks a gap, give the load.");
        else
            row.WarnOfGapMarker(PeakLoad, peakLoadMw);
        return new Bus(id, peakLoadMw)
        {
            Priority = row.WholeNumber(Priority) ?? 0,
            Area = areas.Unify(row, Area),
            Ac = AcColumns.ReadBus(row),
        };
    }
}
