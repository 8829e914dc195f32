using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>What each committed unit gives and can add, and whether its trip is covered.</summary>
internal static class DispatchSection
{
    public static OperatingSection Of(OperatingRiskResult result)
    {
        OperatingHour hour = result.Riskiest;
        bool isForecast = result.Hours.Count > 1;
        return new("Dispatch")
        {
            Lead = isForecast ? Invariant($"What follows is about hour {hour.Hour}, the riskiest.") : "",
            Table = Table(hour.Units),
            HasTableInTerminal = hour.Units.Count <= OperatingSection.MostRowsShown,
            Note =
                "In order of priority. A unit's response is what it can add within the response time. "
                + "Its trip is covered if the others' response can replace its output.",
        };
    }

    private static TextTable Table(IEnumerable<CommittedUnit> units) =>
        TextTable
            .Of(units)
            .Column("Unit", unit => unit.Id)
            .Column("Capacity MW", unit => Mw(unit.CapacityMw))
            .Column("Output MW", unit => Mw(unit.OutputMw))
            .Column("Response MW", unit => Mw(unit.ResponseMw))
            .Column("Chance of a trip", unit => Chance(unit.TripProbability))
            .Column("Its trip is", unit => unit.Covered ? "covered" : "NOT COVERED")
            .Bars(unit => unit.OutputMw)
            .Build();
}
