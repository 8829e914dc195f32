using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>
/// The planned outages of units and branches, from a first to a last week or hour, each counted from 1.
/// </summary>
internal static class MaintenanceTable
{
    private const int HoursPerWeek = 168;
    private const string OverNewYear = "Give an outage over the turn of the year as two rows.";

    private static readonly Column FirstWeek = new("first_week", ColumnUse.Optional);
    private static readonly Column LastWeek = new("last_week", ColumnUse.Optional);
    private static readonly Column FirstHour = new("first_hour", ColumnUse.Optional);
    private static readonly Column LastHour = new("last_hour", ColumnUse.Optional);

    public static TableSchema Schema { get; } =
        new("maintenance", Inventory.Id, Inventory.Kind, FirstWeek, LastWeek, FirstHour, LastHour);

    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        int yearHours = system.WeatherYears.IsEmpty
            ? InputLimits.MostHours
            : system.WeatherYears.Max(year => year.Hours);
        ILookup<EquipmentKey?, HourRange> planned = rows.ToLookup(
            keySelector: row => inventory.Find(row, EquipmentKind.Generator, EquipmentKind.Branch),
            elementSelector: row => Read(row, yearHours)
        );
        return system with
        {
            Generators = [.. system.Generators.Select(PlanUnit)],
            Branches = [.. system.Branches.Select(PlanBranch)],
        };

        Generator PlanUnit(Generator unit) =>
            unit with
            {
                Maintenance = unit.Maintenance.AddRange(planned[EquipmentKey.Of(unit)]),
            };

        Branch PlanBranch(Branch branch) =>
            branch with
            {
                Maintenance = branch.Maintenance.AddRange(planned[EquipmentKey.Of(branch)]),
            };
    }

    /// <summary>The hours of a row's outage. They are of no use once a problem is reported.</summary>
    private static HourRange Read(Row row, int yearHours)
    {
        bool isInWeeks = row.Has(FirstWeek) || row.Has(LastWeek);
        bool isInHours = row.Has(FirstHour) || row.Has(LastHour);
        if (isInWeeks == isInHours)
        {
            row.Reject($"give either {FirstWeek.Name} and {LastWeek.Name}, or {FirstHour.Name} and {LastHour.Name}.");
            return default;
        }
        return isInWeeks
            ? ReadPeriods(row, FirstWeek, LastWeek, HoursPerWeek, yearHours)
            : ReadPeriods(row, FirstHour, LastHour, periodHours: 1, yearHours);
    }

    private static HourRange ReadPeriods(Row row, Column from, Column to, int periodHours, int yearHours)
    {
        if (!row.Require(from) || !row.Require(to))
            return default;

        int? first = row.WholeNumber(from, 1, InputLimits.MostHours);
        int? last = row.WholeNumber(to, 1, InputLimits.MostHours);
        if (first is null || last is null)
            return default;

        int startOfFirst = (first.Value - 1) * periodHours;
        int startOfLast = (last.Value - 1) * periodHours;
        if (last < first)
            row.Reject(to, $"it ends before it begins. {OverNewYear}");
        else if (startOfFirst >= yearHours)
            row.Reject(from, $"it begins after the last of the year's {yearHours} hours.");
        else if (startOfLast >= yearHours)
            row.Warn(to, $"what lies past the year's {yearHours} hours has no effect. {OverNewYear}");
        return new HourRange(startOfFirst, startOfLast + periodHours - startOfFirst);
    }
}
