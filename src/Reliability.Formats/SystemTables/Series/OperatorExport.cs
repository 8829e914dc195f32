using System.Text.RegularExpressions;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>What the exports of some sources leave unsaid in their headings, and how each is known.</summary>
internal static partial class OperatorExport
{
    private const string NinjaOutput = "electricity";

    /// <summary>The zone and the order of dates that a table of its kind has.</summary>
    public static TimeSettings TimesOf(Table table)
    {
        HashSet<string> headings =
        [
            .. table.Body?.Columns.Slots.Select(slot => Spelling.Fold(slot.Heading.Text)) ?? [],
        ];
        bool hasWeatherZones = headings.Contains("coast") && headings.Overlaps(["ncent", "northc", "northcentral"]);
        bool hasErcotWord = headings.Overlaps(["dstflag", "ercot"]);
        bool hasHoursEnding = headings.Overlaps(["hourending", "hourend"]);
        if (hasWeatherZones || (hasErcotWord && hasHoursEnding))
            return new TimeSettings { UsualZone = "America/Chicago", DateOrder = DateOrder.MonthFirst };
        if (headings.IsSupersetOf(["timestamp", "timezone", "ptid"]))
            return new TimeSettings { UsualZone = "America/New_York", DateOrder = DateOrder.MonthFirst };
        if (headings.Overlaps(["datetimebeginningept", "datetimebeginningutc"]))
            return new TimeSettings { DateOrder = DateOrder.MonthFirst };
        if (headings.Any(heading => heading.StartsWith("mtu", StringComparison.Ordinal)))
            return new TimeSettings { DateOrder = DateOrder.DayFirst };

        bool saysUtc = headings.Contains("time") && Says(table, "time in UTC");
        return new TimeSettings { UsualZone = saysUtc ? TimeHeading.Utc : null };
    }

    /// <summary>
    /// Renewables.ninja gives the output in kW of a plant whose capacity stands in the title. This is the unit of that
    /// column where it is read as a power, or as a share; null for any other column.
    /// </summary>
    public static UnitOfMeasure? UnitOf(Table table, Slot slot, Dimension wanted)
    {
        if (slot.Heading.Text != NinjaOutput || !Says(table, $"{NinjaOutput} in kW"))
            return null;
        if (wanted == Dimension.Power)
            return Units.Find("kW");

        Match stated = NinjaCapacity().Match(string.Concat(table.TitleLines));
        double capacityKw = PlainNumber.Parse(stated.Groups["kw"].ValueSpan, '.');
        return wanted == Dimension.Share && capacityKw > 0 ? new("kW", Dimension.Share, Per: capacityKw) : null;
    }

    private static bool Says(Table table, string words) =>
        table.TitleLines.Any(line => line.Contains(words, StringComparison.Ordinal));

    [GeneratedRegex("""capacity"+:\s*"*(?<kw>[0-9.]+)""")]
    private static partial Regex NinjaCapacity();
}
