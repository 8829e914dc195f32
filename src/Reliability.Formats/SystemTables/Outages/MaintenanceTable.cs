using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>The planned outages of units and branches, from a first to a last week or hour, each counted from 1.</summary>
internal static class MaintenanceTable
{
    private const int HoursPerWeek = 168;

    private static readonly Column FirstWeek = new("first_week", ColumnUse.Optional);
    private static readonly Column LastWeek = new("last_week", ColumnUse.Optional);
    private static readonly Column FirstHour = new("first_hour", ColumnUse.Optional);
    private static readonly Column LastHour = new("last_hour", ColumnUse.Optional);

    public static TableSchema Schema { get; } =
        new("maintenance", Inventory.Id, Inventory.Kind, FirstWeek, LastWeek, FirstHour, LastHour);

    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        int yearHours = system.WeatherYears.Select(year => year.Hours).DefaultIfEmpty(InputLimits.MostHours).Max();
        ILookup<EquipmentKey?, HourRange> planned = rows.Select(row =>
                (Item: inventory.Find(row, EquipmentKind.Generator, EquipmentKind.Branch), Range: Read(row, yearHours))
            )
            .ToLookup(entry => entry.Item, entry => entry.Range);
        return system with
        {
            Generators =
            [
                .. system.Generators.Select(unit =>
                    unit with
                    {
                        Maintenance = unit.Maintenance.AddRange(planned[new(EquipmentKind.Generator, unit.Id)]),
                    }
                ),
            ],
            Branches =
            [
                .. system.Branches.Select(branch =>
                    branch with
                    {
                        Maintenance = branch.Maintenance.AddRange(planned[new(EquipmentKind.Branch, branch.Id)]),
                    }
                ),
            ],
        };
    }

    private static HourRange Read(Row row, int yearHours)
    {
        bool inWeeks = row.Has(FirstWeek) || row.Has(LastWeek);
        (Column from, Column to, int step) = inWeeks ? (FirstWeek, LastWeek, HoursPerWeek) : (FirstHour, LastHour, 1);
        if (inWeeks == (row.Has(FirstHour) || row.Has(LastHour)))
        {
            row.Reject($"give either {FirstWeek.Name} and {LastWeek.Name}, or {FirstHour.Name} and {LastHour.Name}.");
        }
        else if (row.Needs(from) && row.Needs(to) && (Number(from), Number(to)) is (int first, int last))
        {
            HourRange range = new((first - 1) * step, (last - first + 1) * step);
            if (last < first)
                row.Reject(to, "it ends before it begins. Give an outage over the turn of the year as two rows.");
            else if (range.First >= yearHours)
                row.Reject(from, $"it begins after the last of the year's {yearHours} hours.");
            else if ((last - 1) * step >= yearHours)
                row.Warn(
                    to,
                    $"what lies past the year's {yearHours} hours has no effect. Give an outage over the turn of the year as two rows."
                );
            return range;
        }
        return default;

        int? Number(Column column) => row.WholeNumber(column, 1, InputLimits.MostHours);
    }
}
