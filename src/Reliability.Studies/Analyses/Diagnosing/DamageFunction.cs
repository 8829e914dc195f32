using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.Diagnosing;

/// <summary>The cost of each MW interrupted, by the length of the event.</summary>
/// <remarks>Straight lines run from no cost at no time through the points, and on along the last of them.</remarks>
internal sealed class DamageFunction
{
    private readonly DamagePoint[] points;

    private DamageFunction(DamagePoint[] given) => points = given[0].Hours == 0 ? given : [new(0, 0), .. given];

    /// <summary>Null if the study has none that is sound.</summary>
    public static DamageFunction? Parse(SettingsReview review)
    {
        if (review.Settings.DamageFunction is not string list)
            return null;
        DamagePoint[] points = [.. SettingLists.Items(list).Select(ParsePoint)];
        bool areNumbers = points.All(point => point.Hours >= 0 && point.Cost >= 0);
        bool hoursRise = points.Zip(points.Skip(1)).All(pair => pair.First.Hours < pair.Second.Hours);
        if (areNumbers && hoursRise && points[^1].Hours > 0)
            return new(points);

        review.Reject(
            "damageFunction",
            $"\"{list}\" is not a list of HOURS:COST with rising hours, such as 1:4000,4:12000."
        );
        return null;
    }

    public double CostPerMw(double hours)
    {
        int next = Math.Clamp(points.Count(point => point.Hours < hours), 1, points.Length - 1);
        DamagePoint from = points[next - 1];
        DamagePoint to = points[next];
        double share = (hours - from.Hours) / (to.Hours - from.Hours);
        return Math.Max(0, double.Lerp(from.Cost, to.Cost, share));
    }

    private static DamagePoint ParsePoint(string item) =>
        item.Split(':') is [string hours, string cost]
            ? new(SettingLists.Number(hours), SettingLists.Number(cost))
            : new(double.NaN, double.NaN);

    private readonly record struct DamagePoint(double Hours, double Cost);
}
