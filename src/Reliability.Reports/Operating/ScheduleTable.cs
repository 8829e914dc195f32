using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>Several schedules for one hour, side by side.</summary>
internal static class ScheduleTable
{
    public static TextTable Of(
        string heading,
        IEnumerable<ScheduleSummary> schedules,
        Func<ScheduleSummary, string> name
    ) =>
        TextTable
            .Of(schedules)
            .Column(heading, name)
            .Column("Units", schedule => Invariant($"{schedule.CommittedUnits}"))
            .Column("Margin MW", schedule => Mw(schedule.RegulatingMarginMw))
            .Column("CGRR", schedule => Risk(schedule.Cgrr))
            .Column("Cost an hour", schedule => Cost(schedule.CostPerHour))
            .Build();
}
