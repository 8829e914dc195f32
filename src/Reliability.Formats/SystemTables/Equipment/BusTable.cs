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

    private readonly string? title;
    private readonly HashSet<string> ids;
    private readonly ILookup<string, string> idsByLook;

    /// <summary>With no ids, every reference would fail for that one reason, and none is checked.</summary>
    public BusTable(ImportedSystem? imported, string? sourceName, Table? table)
    {
        ImmutableArray<Bus> inherited = imported?.System.Buses ?? [];
        ids = [.. inherited.Select(bus => bus.Id)];
        Kv = new(imported?.BusKv ?? ImmutableDictionary<string, double>.Empty);
        IdColumn idColumn = new(Id);
        Buses = [.. inherited, .. (table?.Rows ?? []).Select(row => Read(row, idColumn.Read(row), sourceName))];
        ids.UnionWith(Buses.Select(bus => bus.Id));
        idsByLook = ids.ToLookup(Look);
        title =
            imported is not null ? sourceName
            : table?.Rows.Any(row => row.Has(Id)) == true ? table.Title
            : null;
    }

    public static TableSchema Schema { get; } =
        new(
            "buses",
            [
                Id,
                PeakLoad,
                Priority,
                Area,
                Series,
                Voltage,
                .. AcColumns.OfBuses,
                new("name", ColumnUse.Descriptive, IsText: true),
            ]
        );

    public ImmutableArray<Bus> Buses { get; }

    /// <summary>The nominal voltage of each bus that states one.</summary>
    public Dictionary<string, double> Kv { get; }

    /// <summary>The series that buses name, by bus.</summary>
    public Dictionary<string, string> NamedSeries { get; } = [];

    /// <summary>The bus in a cell of another table. <paramref name="subject"/> is such as "branch L8 ends at".</summary>
    public string Reference(Row row, Column column, string subject)
    {
        string? bus = row.Text(column);
        if (bus is not null && title is not null && !ids.Contains(bus))
        {
            string hint = idsByLook[Look(bus)].FirstOrDefault() is { } alike
                ? $" It lists {Spelling.Quote(alike)}, but ids must match to the letter."
                : "";
            row.Reject(column, $"{subject} bus {bus}, which {title} does not list.{hint}");
        }
        return bus ?? "";
    }

    /// <summary>The two different buses of a branch or a link.</summary>
    public (string From, string To) Ends(Row row, Column from, Column to, EquipmentKey item)
    {
        (string start, string end) = (Reference(row, from, $"{item} starts at"), Reference(row, to, $"{item} ends at"));
        if (start == end && start.Length > 0)
            row.Reject(to, $"{item} starts and ends at bus {end}.");
        return (start, end);
    }

    /// <summary>The same for ids that a spreadsheet or a typist may have meant to be one: 7, 007 and 7.0, or North and north.</summary>
    private static string Look(string id) =>
        NumberText.Parse(id, '.', out _)?.ToString(CultureInfo.InvariantCulture) ?? Spelling.Fold(id);

    private Bus Read(Row row, string id, string? sourceName)
    {
        if (Spelling.Fold(id) is "total" or "totals" or "grandtotal" or "sum")
            row.Reject(
                Id,
                $"{Spelling.Quote(id)} looks like a row of totals, which would count the load twice. Remove the row, or rename the bus."
            );
        if (ids.Contains(id))
            row.Reject(Id, $"{Spelling.Quote(id)} is already in {sourceName}.");
        if (row.Number(Voltage, 0, InputLimits.MostFactor) is > 0 and double kv)
            Kv[id] = kv;
        if (row.Text(Series) is { } series)
            NamedSeries[id] = series;
        return new Bus(id, row.Number(PeakLoad, -InputLimits.MostMw, InputLimits.MostMw) ?? 0)
        {
            Priority = row.WholeNumber(Priority) ?? 0,
            Area = row.Text(Area),
            Ac = AcColumns.ReadBus(row),
        };
    }
}
