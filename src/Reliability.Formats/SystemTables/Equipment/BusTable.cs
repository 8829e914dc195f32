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
    private static readonly Column Id = new("bus", IsText: true);
    private static readonly Column PeakLoad = new("peak_load_mw");
    private static readonly Column Priority = new("priority", ColumnUse.Optional);
    private static readonly Column Area = new("area", ColumnUse.Optional, IsText: true);
    private static readonly Column Series = new("series", ColumnUse.Optional, IsText: true);
    private static readonly Column Voltage = new("kv", ColumnUse.Optional);

    // What messages call the list of buses. It is null if the list has no ids: every reference would then fail for
    // that one reason, so none is checked.
    private readonly string? title;
    private readonly HashSet<string> ids;
    private readonly ILookup<string, string> idsByLook;

    /// <summary>Reads the table's buses, after those of an imported system.</summary>
    public BusTable(ImportedSystem? imported, string? sourceName, Table? table)
    {
        List<Bus> buses = [.. imported?.System.Buses ?? []];
        HashSet<string> importedIds = [.. buses.Select(bus => bus.Id)];
        Kv = new(imported?.BusKv ?? ImmutableDictionary<string, double>.Empty);

        IdColumn idColumn = new(Id);
        foreach (Row row in table?.Rows ?? [])
        {
            string id = idColumn.Read(row);
            RejectTotals(row, id);
            if (importedIds.Contains(id))
                row.Reject(Id, $"{Spelling.Quote(id)} is already in {sourceName}.");
            buses.Add(Read(row, id));
        }

        Buses = [.. buses];
        ids = [.. buses.Select(bus => bus.Id)];
        idsByLook = ids.ToLookup(Look);
        if (imported is not null)
            title = sourceName;
        else if (table is not null && table.Rows.Any(row => row.Has(Id)))
            title = table.Title;
    }

    public static TableSchema Schema { get; } =
        new("buses", [Id, PeakLoad, Priority, Area, Series, Voltage, .. AcColumns.OfBuses, Inventory.Name]);

    public ImmutableArray<Bus> Buses { get; }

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

        if (title is not null && !ids.Contains(bus))
        {
            string? alike = idsByLook[Look(bus)].FirstOrDefault();
            string hint = alike is null ? "" : $" It lists {Spelling.Quote(alike)}, but ids must match to the letter.";
            row.Reject(column, $"{subject} bus {bus}, which {title} does not list.{hint}");
        }
        return bus;
    }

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

    private static void RejectTotals(Row row, string id)
    {
        if (Spelling.Fold(id) is "total" or "totals" or "grandtotal" or "sum")
        {
            row.Reject(
                Id,
                $"{Spelling.Quote(id)} looks like a row of totals, which would count the load twice. "
                    + "Remove the row, or rename the bus."
            );
        }
    }

    private Bus Read(Row row, string id)
    {
        double kv = row.Number(Voltage, 0, InputLimits.MostFactor) ?? 0;
        if (kv > 0)
            Kv[id] = kv;
        if (row.Text(Series) is { } series)
            NamedSeries[id] = series;

        double peakLoadMw = row.Number(PeakLoad, -InputLimits.MostMw, InputLimits.MostMw) ?? 0;
        return new Bus(id, peakLoadMw)
        {
            Priority = row.WholeNumber(Priority) ?? 0,
            Area = row.Text(Area),
            Ac = AcColumns.ReadBus(row),
        };
    }
}
