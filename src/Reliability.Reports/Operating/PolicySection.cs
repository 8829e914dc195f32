using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The risk and the cost of each way to commit units when there is wind.</summary>
internal static class PolicySection
{
    /// <summary>What the reader sees for each policy, by its name in the result.</summary>
    private static readonly OrderedDictionary<string, string> Labels = new()
    {
        ["gross-load"] = "N-1 on the whole load",
        ["net-load"] = "N-1 on the load less wind",
        ["risk-limited"] = "Held to the CGRR limit",
    };

    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.Riskiest.Wind?.Policies is not { Count: > 0 } policies)
            return null;

        return new("Commitment policies")
        {
            Charts = () => [RiskChart(result.Hours), CostChart(result.Hours)],
            Table = ScheduleTable.Of("Policy with wind", policies, policy => Labels[policy.Name]),
            Note = Note(result.CgrrLimit),
        };
    }

    private static string Note(double? cgrrLimit) =>
        Prose.Sentences(
            "The first two are dispatched at least cost.",
            cgrrLimit is double limit ? $"The last starts from the second, and its limit is {Risk(limit)}." : "",
            "No cost counts the wind."
        );

    private static Html RiskChart(IReadOnlyList<OperatingHour> hours)
    {
        bool alwaysHasRisk = hours.SelectMany(Policies).All(policy => policy.Cgrr > 0);
        LineChart chart = new("Hour", "CGRR") { IsLogarithmic = alwaysHasRisk };
        return chart.Draw("The risk under each policy.", Curves(hours, policy => policy.Cgrr));
    }

    private static Html CostChart(IReadOnlyList<OperatingHour> hours)
    {
        LineChart chart = new("Hour", "Cost an hour");
        return chart.Draw("The cost under each policy.", Curves(hours, policy => policy.CostPerHour));
    }

    /// <summary>A curve of one figure for each policy.</summary>
    private static List<Curve> Curves(IReadOnlyList<OperatingHour> hours, Func<ScheduleSummary, double> figure)
    {
        List<Curve> curves = [];
        foreach ((string name, string label) in Labels)
        {
            IEnumerable<CurvePoint> points =
                from hour in hours
                from policy in Policies(hour)
                where policy.Name == name
                select CurvePoint.Exact(hour.Hour ?? 0, figure(policy));
            curves.Add(new([.. points], label));
        }
        return curves;
    }

    private static IEnumerable<ScheduleSummary> Policies(OperatingHour hour) => hour.Wind?.Policies ?? [];
}
