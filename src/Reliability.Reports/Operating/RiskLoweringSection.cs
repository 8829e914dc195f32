namespace Reliability.Reports.Operating;

/// <summary>The schedules that a risk-limited dispatch tried.</summary>
internal static class RiskLoweringSection
{
    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.Riskiest.Steps is not { Count: > 1 } steps)
            return null;

        return new("Lowering the risk")
        {
            Table = ScheduleTable.Of("Schedule tried", steps, step => step.Name),
            Note =
                "Output moves from units that lack headroom to units that have more than they can ramp through. "
                + "When that is not enough, the next unit is committed. A cheaper schedule may exist.",
        };
    }
}
